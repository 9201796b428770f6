export const IMPORTS = `
-- The audit entries say who loaded a file or undid it, and when. afterPosted is the postedOrder of the last run before it.
CREATE TABLE imports (
  id INTEGER PRIMARY KEY,
  kind TEXT NOT NULL,
  profile TEXT NOT NULL,
  fileName TEXT NOT NULL,
  digest TEXT NOT NULL DEFAULT '',
  rows INTEGER NOT NULL DEFAULT 0,
  added INTEGER NOT NULL DEFAULT 0,
  changed INTEGER NOT NULL DEFAULT 0,
  unchanged INTEGER NOT NULL DEFAULT 0,
  rejected INTEGER NOT NULL DEFAULT 0,
  afterPosted INTEGER NOT NULL,
  runId INTEGER REFERENCES runs,
  undoRunId INTEGER REFERENCES runs,
  auditId INTEGER NOT NULL,
  undoAuditId INTEGER
) STRICT;

CREATE INDEX linesByImport ON keyedLines (importId, runId) WHERE importId IS NOT NULL;

-- What an import found and what it left, as JSON, so that it can be undone.
CREATE TABLE importChanges (
  importId INTEGER NOT NULL REFERENCES imports,
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  part TEXT NOT NULL CHECK (part IN ('details', 'lines', 'overrides', 'totals')),
  found TEXT NOT NULL,
  made TEXT NOT NULL,
  UNIQUE (employeeId, importId, part)
) STRICT;

CREATE INDEX changesByImport ON importChanges (importId);
`;
