export const BANKING = `
-- runId is null for a test made in a live payroll, which pays nobody. fileNumber is 0 where the bank's test number was used.
-- A file of several payrolls has a row in each, and its bytes only in the one that made it; heldBy names that one.
CREATE TABLE bankFiles (
  id INTEGER PRIMARY KEY,
  runId INTEGER REFERENCES runs,
  run TEXT NOT NULL,
  payDate TEXT NOT NULL,
  profile TEXT NOT NULL,
  originatorId TEXT NOT NULL,
  fileNumber INTEGER NOT NULL,
  test INTEGER NOT NULL,
  createdOn TEXT NOT NULL,
  deposits INTEGER NOT NULL,
  total INTEGER NOT NULL,
  parts TEXT NOT NULL CHECK (json_valid(parts)),
  fileName TEXT NOT NULL,
  heldBy TEXT,
  deflated BLOB,
  replaced INTEGER NOT NULL,
  CHECK ((heldBy IS NULL) <> (deflated IS NULL))
) STRICT;
CREATE UNIQUE INDEX oneBankFileARun ON bankFiles (runId) WHERE NOT replaced;

CREATE TABLE journalExports (
  id INTEGER PRIMARY KEY,
  exportedOn TEXT NOT NULL,
  format TEXT NOT NULL,
  fileName TEXT NOT NULL,
  lines INTEGER NOT NULL,
  debits INTEGER NOT NULL
) STRICT;

CREATE TABLE journalExportRuns (
  runId INTEGER NOT NULL REFERENCES runs,
  exportId INTEGER NOT NULL REFERENCES journalExports,
  PRIMARY KEY (runId, exportId)
) STRICT, WITHOUT ROWID;

-- What the reconciliation holds besides this payroll's own cheques: entries keyed by hand, which have no origin, and
-- copies of other payrolls' cheques. A deposit is negative.
CREATE TABLE bankItems (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  origin TEXT UNIQUE,
  payroll TEXT NOT NULL,
  run TEXT NOT NULL,
  number TEXT NOT NULL,
  date TEXT NOT NULL,
  payee TEXT NOT NULL,
  amount INTEGER NOT NULL,
  cancelled TEXT CHECK (cancelled IN ('void', 'reversed')),
  version INTEGER NOT NULL
) STRICT;

-- Money that left the account is negative. The fingerprint keeps a line from being imported twice.
CREATE TABLE statementLines (
  id INTEGER PRIMARY KEY,
  fingerprint TEXT NOT NULL UNIQUE,
  date TEXT NOT NULL,
  amount INTEGER NOT NULL,
  number TEXT NOT NULL,
  description TEXT NOT NULL,
  fileName TEXT NOT NULL,
  setAside INTEGER NOT NULL
) STRICT;

-- What has gone through the bank, by the key that reconciliation/items.ts gives it.
CREATE TABLE returnedItems (
  key TEXT PRIMARY KEY,
  returnedOn TEXT NOT NULL,
  amount INTEGER NOT NULL,
  lineId INTEGER UNIQUE REFERENCES statementLines,
  archived INTEGER NOT NULL
) STRICT;
`;
