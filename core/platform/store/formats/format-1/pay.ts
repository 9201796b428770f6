/** Amounts are cents, dates are YYYY-MM-DD, and `ticks` are hours as in values/hours.ts. */
export const PAY = `
CREATE TABLE settings (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL CHECK (json_valid(value)),
  version INTEGER NOT NULL
) STRICT;

-- Named things that a company keeps several of, such as employee groups.
CREATE TABLE records (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  kind TEXT NOT NULL,
  name TEXT NOT NULL COLLATE NOCASE,
  value TEXT NOT NULL CHECK (json_valid(value)),
  version INTEGER NOT NULL,
  UNIQUE (kind, name)
) STRICT;

CREATE TABLE installedEditions (id TEXT PRIMARY KEY, file TEXT NOT NULL CHECK (json_valid(file))) STRICT;
CREATE TABLE typedRates (year INTEGER PRIMARY KEY, figures TEXT NOT NULL CHECK (json_valid(figures))) STRICT;
-- Each edition as a run used it, whatever is installed or shipped later.
CREATE TABLE usedEditions (digest TEXT PRIMARY KEY, file TEXT NOT NULL) STRICT;

-- A job, a phase (JOB/PHASE) or a sub-phase (JOB/PHASE/SUB).
CREATE TABLE jobs (
  code TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  burden TEXT,
  retired INTEGER NOT NULL,
  version INTEGER NOT NULL
) STRICT;

CREATE TABLE glAccounts (
  number TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  retired INTEGER NOT NULL,
  version INTEGER NOT NULL
) STRICT;

CREATE TABLE postingAccounts (
  purpose TEXT PRIMARY KEY,
  account TEXT NOT NULL REFERENCES glAccounts ON UPDATE CASCADE
) STRICT;

CREATE TABLE codes (
  code TEXT PRIMARY KEY,
  kind TEXT NOT NULL CHECK (kind IN ('earning', 'deduction', 'accumulator')),
  name TEXT NOT NULL,
  position INTEGER NOT NULL,
  expenseAccount TEXT REFERENCES glAccounts ON UPDATE CASCADE,
  liabilityAccount TEXT REFERENCES glAccounts ON UPDATE CASCADE,
  rules TEXT NOT NULL CHECK (json_valid(rules)),
  version INTEGER NOT NULL
) STRICT;

CREATE TABLE employees (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  number TEXT NOT NULL UNIQUE COLLATE NOCASE,
  surname TEXT NOT NULL,
  givenName TEXT NOT NULL,
  sin TEXT NOT NULL,
  status TEXT NOT NULL,
  province TEXT NOT NULL,
  department TEXT NOT NULL,
  position TEXT NOT NULL,
  moves TEXT NOT NULL CHECK (json_valid(moves)),
  version INTEGER NOT NULL,
  details TEXT NOT NULL CHECK (json_valid(details))
) STRICT;
CREATE INDEX employeesBySin ON employees (sin);

-- Adjustments and opening balances are numbered apart from pay runs, in series A.
CREATE TABLE runs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  year INTEGER NOT NULL,
  series TEXT NOT NULL CHECK (series IN ('', 'A')),
  number INTEGER NOT NULL,
  name TEXT GENERATED ALWAYS AS (year || '-' || series || number) STORED UNIQUE,
  type TEXT NOT NULL,
  status TEXT NOT NULL CHECK (status IN ('open', 'calculated', 'stale', 'posted')),
  periodStart TEXT NOT NULL,
  periodEnd TEXT NOT NULL,
  payDate TEXT NOT NULL,
  calculation TEXT,
  postedOrder INTEGER UNIQUE,
  options TEXT NOT NULL CHECK (json_valid(options)),
  snapshot TEXT CHECK (snapshot IS NULL OR json_valid(snapshot)),
  CHECK ((status = 'posted') = (postedOrder IS NOT NULL))
) STRICT;
CREATE UNIQUE INDEX oneUnpostedRun ON runs (status = 'posted') WHERE status <> 'posted';

-- What was keyed. A line waits, with no run, until the run that pays it is posted.
CREATE TABLE keyedLines (
  id INTEGER PRIMARY KEY,
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  code TEXT NOT NULL REFERENCES codes,
  hours TEXT,
  rate TEXT,
  amount INTEGER,
  workedOn TEXT,
  department TEXT NOT NULL,
  glAccount TEXT NOT NULL,
  job TEXT NOT NULL,
  importId INTEGER REFERENCES imports,
  runId INTEGER REFERENCES runs
) STRICT;
CREATE INDEX waitingLines ON keyedLines (employeeId) WHERE runId IS NULL;

-- Changes for an employee's next pay only.
CREATE TABLE overrides (
  employeeId INTEGER PRIMARY KEY REFERENCES employees ON DELETE CASCADE,
  value TEXT NOT NULL CHECK (json_valid(value))
) STRICT;

-- Employees whose rates have been changed for periods that were already paid.
CREATE TABLE backPay (
  employeeId INTEGER PRIMARY KEY REFERENCES employees ON DELETE CASCADE,
  since TEXT NOT NULL,
  approved INTEGER NOT NULL
) STRICT;

CREATE TABLE payments (
  id INTEGER PRIMARY KEY,
  runId INTEGER NOT NULL REFERENCES runs,
  employeeId INTEGER NOT NULL REFERENCES employees,
  number TEXT NOT NULL,
  surname TEXT NOT NULL,
  givenName TEXT NOT NULL,
  address TEXT NOT NULL,
  province TEXT NOT NULL,
  department TEXT NOT NULL,
  payrollAccount TEXT NOT NULL,
  gross INTEGER NOT NULL,
  net INTEGER NOT NULL,
  cheque INTEGER NOT NULL,
  language TEXT NOT NULL,
  message TEXT NOT NULL,
  compensationClass TEXT,
  accountsOnFile TEXT NOT NULL,
  reversalOf INTEGER REFERENCES payments,
  statutory TEXT
) STRICT;
CREATE UNIQUE INDEX reversedOnce ON payments (reversalOf) WHERE reversalOf IS NOT NULL;
CREATE INDEX paymentsByRun ON payments (runId);
CREATE INDEX paymentsByEmployee ON payments (employeeId);

-- Retroactive pay that was forgone or settled by hand, and so is never claimed again.
CREATE TABLE waivedBackPay (paymentId INTEGER PRIMARY KEY REFERENCES payments, amount INTEGER NOT NULL) STRICT;

-- Money that was paid and has not been reversed.
CREATE VIEW standingPayments AS
SELECT payments.*, runs.name AS run, year, type, periodStart, periodEnd, payDate
FROM payments CROSS JOIN runs ON runs.id = runId
WHERE status = 'posted' AND series = '' AND reversalOf IS NULL AND NOT EXISTS (
  SELECT 1 FROM payments AS reversal JOIN runs AS its ON its.id = reversal.runId
  WHERE reversal.reversalOf = payments.id AND its.status = 'posted');

-- What was calculated.
CREATE TABLE lines (
  paymentId INTEGER NOT NULL REFERENCES payments ON DELETE CASCADE,
  position INTEGER NOT NULL,
  role TEXT NOT NULL,
  code TEXT NOT NULL,
  amount INTEGER NOT NULL,
  ticks INTEGER NOT NULL,
  rate TEXT,
  working TEXT,
  limitedBy TEXT,
  department TEXT NOT NULL,
  job TEXT,
  workedOn TEXT,
  atOwnRate INTEGER NOT NULL,
  retroOf INTEGER,
  debit TEXT,
  credit TEXT,
  PRIMARY KEY (paymentId, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE deposits (
  paymentId INTEGER NOT NULL REFERENCES payments ON DELETE CASCADE,
  position INTEGER NOT NULL,
  institution TEXT NOT NULL,
  transit TEXT NOT NULL,
  account TEXT NOT NULL,
  amount INTEGER NOT NULL,
  PRIMARY KEY (paymentId, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE warnings (
  id INTEGER PRIMARY KEY,
  runId INTEGER NOT NULL REFERENCES runs,
  employeeId INTEGER REFERENCES employees ON DELETE CASCADE,
  kind TEXT NOT NULL,
  message TEXT NOT NULL
) STRICT;
CREATE INDEX warningsByRun ON warnings (runId);

-- Sums of posted lines. Year 0 holds the balances that run on from year to year, with no province or account.
CREATE TABLE totals (
  year INTEGER NOT NULL,
  employeeId INTEGER NOT NULL REFERENCES employees,
  province TEXT NOT NULL,
  payrollAccount TEXT NOT NULL,
  role TEXT NOT NULL,
  code TEXT NOT NULL,
  amount INTEGER NOT NULL,
  ticks INTEGER NOT NULL,
  PRIMARY KEY (year, employeeId, province, payrollAccount, role, code)
) STRICT, WITHOUT ROWID;

-- The same sums for each posted run, over all employees.
CREATE TABLE runTotals (
  runId INTEGER NOT NULL REFERENCES runs,
  province TEXT NOT NULL,
  payrollAccount TEXT NOT NULL,
  role TEXT NOT NULL,
  code TEXT NOT NULL,
  amount INTEGER NOT NULL,
  ticks INTEGER NOT NULL,
  PRIMARY KEY (runId, province, payrollAccount, role, code)
) STRICT, WITHOUT ROWID;

-- What was sent to an agency for the remitting period that holds periodEnd.
CREATE TABLE remittances (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  agency TEXT NOT NULL,
  account TEXT NOT NULL,
  periodEnd TEXT NOT NULL,
  paidOn TEXT NOT NULL,
  amount INTEGER NOT NULL,
  reference TEXT NOT NULL
) STRICT;

CREATE TABLE audit (
  id INTEGER PRIMARY KEY,
  at TEXT NOT NULL,
  user TEXT NOT NULL,
  command TEXT NOT NULL,
  changes TEXT NOT NULL,
  hash TEXT NOT NULL,
  -- It posted a run, and holds that run's digest.
  seals INTEGER NOT NULL
) STRICT;
CREATE INDEX sealingEntries ON audit (id) WHERE seals;

CREATE TRIGGER postedRunsStay BEFORE UPDATE ON runs WHEN old.status = 'posted'
BEGIN SELECT raise(ABORT, 'posted pay never changes'); END;
CREATE TRIGGER postedRunsAreKept BEFORE DELETE ON runs WHEN old.status = 'posted'
BEGIN SELECT raise(ABORT, 'posted pay never changes'); END;
CREATE TRIGGER postedPaymentsAreKept BEFORE DELETE ON payments
WHEN (SELECT status FROM runs WHERE id = old.runId) = 'posted'
BEGIN SELECT raise(ABORT, 'posted pay never changes'); END;
CREATE TRIGGER paymentsStay BEFORE UPDATE ON payments BEGIN SELECT raise(ABORT, 'payments are never edited'); END;
CREATE TRIGGER linesStay BEFORE UPDATE ON lines BEGIN SELECT raise(ABORT, 'payments are never edited'); END;
CREATE TRIGGER depositsStay BEFORE UPDATE ON deposits BEGIN SELECT raise(ABORT, 'payments are never edited'); END;
`;
