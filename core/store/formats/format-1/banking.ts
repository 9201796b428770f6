export const BANKING = `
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
`;
