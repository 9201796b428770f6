/** Amounts are cents, dates are YYYY-MM-DD, and `ticks` are hours as in values/hours.ts. */
export const FORMAT_1 = `
CREATE TABLE settings (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL CHECK (json_valid(value)),
  version INTEGER NOT NULL
) STRICT;

CREATE TABLE glAccounts (
  number TEXT PRIMARY KEY,
  name TEXT NOT NULL,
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
  birthDate TEXT,
  startDate TEXT,
  terminationDate TEXT,
  hoursPerPay TEXT,
  phone TEXT NOT NULL,
  email TEXT NOT NULL,
  address TEXT NOT NULL CHECK (json_valid(address)),
  tax TEXT NOT NULL CHECK (json_valid(tax)),
  version INTEGER NOT NULL
) STRICT;
CREATE INDEX employeesBySin ON employees (sin);

CREATE TABLE employeeEarnings (
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  position INTEGER NOT NULL,
  code TEXT NOT NULL REFERENCES codes,
  amount INTEGER,
  per TEXT NOT NULL,
  rate TEXT,
  hours TEXT,
  PRIMARY KEY (employeeId, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE employeeDeductions (
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  position INTEGER NOT NULL,
  code TEXT NOT NULL REFERENCES codes,
  parameters TEXT NOT NULL CHECK (json_valid(parameters)),
  PRIMARY KEY (employeeId, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE employeeAccumulators (
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  position INTEGER NOT NULL,
  code TEXT NOT NULL REFERENCES codes,
  percent TEXT,
  PRIMARY KEY (employeeId, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE employeeBankAccounts (
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  position INTEGER NOT NULL,
  institution TEXT NOT NULL,
  transit TEXT NOT NULL,
  account TEXT NOT NULL,
  amount INTEGER,
  PRIMARY KEY (employeeId, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE runs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  year INTEGER NOT NULL,
  number INTEGER NOT NULL,
  type TEXT NOT NULL,
  status TEXT NOT NULL CHECK (status IN ('open', 'calculated', 'stale', 'posted')),
  periodStart TEXT NOT NULL,
  periodEnd TEXT NOT NULL,
  payDate TEXT NOT NULL,
  calculation TEXT,
  snapshot TEXT CHECK (snapshot IS NULL OR json_valid(snapshot)),
  postedOrder INTEGER UNIQUE,
  UNIQUE (year, number),
  CHECK ((status = 'posted') = (postedOrder IS NOT NULL))
) STRICT;
CREATE UNIQUE INDEX oneUnpostedRun ON runs (status = 'posted') WHERE status <> 'posted';

CREATE TABLE imports (
  id INTEGER PRIMARY KEY,
  kind TEXT NOT NULL,
  fileName TEXT NOT NULL,
  digest TEXT NOT NULL
) STRICT;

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
  importId INTEGER REFERENCES imports,
  runId INTEGER REFERENCES runs
) STRICT;
CREATE INDEX waitingLines ON keyedLines (employeeId) WHERE runId IS NULL;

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
  statutory TEXT NOT NULL
) STRICT;
CREATE INDEX paymentsByRun ON payments (runId);
CREATE INDEX paymentsByEmployee ON payments (employeeId);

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
  workedOn TEXT,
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

-- Sums of posted lines. Year 0 holds the balances that run on from year to year.
CREATE TABLE totals (
  year INTEGER NOT NULL,
  employeeId INTEGER NOT NULL REFERENCES employees,
  role TEXT NOT NULL,
  code TEXT NOT NULL,
  amount INTEGER NOT NULL,
  ticks INTEGER NOT NULL,
  PRIMARY KEY (year, employeeId, role, code)
) STRICT, WITHOUT ROWID;

CREATE TABLE bankFiles (
  id INTEGER PRIMARY KEY,
  runId INTEGER NOT NULL REFERENCES runs,
  originatorId TEXT NOT NULL,
  fileNumber INTEGER NOT NULL,
  createdOn TEXT NOT NULL,
  deposits INTEGER NOT NULL,
  total INTEGER NOT NULL,
  fileName TEXT NOT NULL,
  deflated BLOB NOT NULL,
  replaced INTEGER NOT NULL
) STRICT;
CREATE UNIQUE INDEX oneBankFileARun ON bankFiles (runId) WHERE NOT replaced;

CREATE TABLE audit (
  id INTEGER PRIMARY KEY,
  at TEXT NOT NULL,
  user TEXT NOT NULL,
  command TEXT NOT NULL,
  changes TEXT NOT NULL,
  hash TEXT NOT NULL
) STRICT;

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
