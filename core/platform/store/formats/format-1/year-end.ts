export const YEAR_END = `
-- The fingerprint is of what the year's slips were last created from.
CREATE TABLE taxYears (
  year INTEGER PRIMARY KEY,
  fingerprint TEXT NOT NULL DEFAULT '',
  ticked TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(ticked)),
  -- The codes whose balances did not carry. Null until the next year has been started.
  cleared TEXT CHECK (cleared IS NULL OR json_valid(cleared))
) STRICT;

-- What was calculated, what was edited and what was filed are kept apart, so creating slips again is safe.
CREATE TABLE slips (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  year INTEGER NOT NULL,
  form TEXT NOT NULL CHECK (form IN ('T4', 'T4A', 'RL-1')),
  employeeId INTEGER REFERENCES employees ON DELETE SET NULL,
  province TEXT NOT NULL,
  payrollAccount TEXT NOT NULL,
  byHand INTEGER NOT NULL,
  calculated TEXT NOT NULL CHECK (json_valid(calculated)),
  basis TEXT NOT NULL CHECK (json_valid(basis)),
  edits TEXT CHECK (edits IS NULL OR json_valid(edits)),
  deleted INTEGER NOT NULL,
  filed TEXT CHECK (filed IS NULL OR json_valid(filed)),
  version INTEGER NOT NULL,
  UNIQUE (year, form, employeeId, province, payrollAccount)
) STRICT;
CREATE INDEX slipsByEmployee ON slips (employeeId);

-- Every file written for the CRA, as deflated JSON.
CREATE TABLE slipFiles (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  year INTEGER NOT NULL,
  form TEXT NOT NULL,
  kind TEXT NOT NULL CHECK (kind IN ('original', 'amended')),
  reference TEXT NOT NULL,
  digest TEXT NOT NULL,
  slips INTEGER NOT NULL,
  createdOn TEXT NOT NULL,
  filedOn TEXT,
  -- The last run posted when it was written.
  postedOrder INTEGER NOT NULL,
  deflated BLOB NOT NULL
) STRICT;

-- A draft follows the pay history. An issued record keeps its blocks, and the figures that history then gave.
CREATE TABLE roes (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  status TEXT NOT NULL CHECK (status IN ('draft', 'issued', 'replaced', 'waived')),
  lastDay TEXT NOT NULL,
  reason TEXT NOT NULL,
  edits TEXT NOT NULL CHECK (json_valid(edits)),
  replaces INTEGER REFERENCES roes,
  serial TEXT NOT NULL,
  issuedOn TEXT,
  issued TEXT CHECK (issued IS NULL OR json_valid(issued)),
  history TEXT,
  postedOrder INTEGER,
  version INTEGER NOT NULL
) STRICT;
CREATE INDEX roesByEmployee ON roes (employeeId);
CREATE UNIQUE INDEX oneDraftRoe ON roes (employeeId) WHERE status = 'draft';
`;
