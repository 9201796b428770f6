export const DELIVERY = `
-- The steps of sending out a run, and who did each. Only a run with the step 'posted' is reminded of, so those of format 1 are not.
CREATE TABLE sendOutSteps (
  runId INTEGER NOT NULL REFERENCES runs,
  step TEXT NOT NULL,
  state TEXT NOT NULL CHECK (state IN ('made', 'done', 'not-needed', 'to-do')),
  user TEXT NOT NULL,
  at TEXT NOT NULL,
  PRIMARY KEY (runId, step)
) STRICT, WITHOUT ROWID;

-- The latest try at getting each document, such as 'stubs 2026-3', to each employee. edition tells an amended one from the first.
CREATE TABLE emails (
  document TEXT NOT NULL,
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  edition TEXT NOT NULL,
  runId INTEGER REFERENCES runs,
  address TEXT NOT NULL,
  state TEXT NOT NULL CHECK (state IN ('sent', 'drafted', 'printed', 'failed')),
  reason TEXT NOT NULL,
  user TEXT NOT NULL,
  at TEXT NOT NULL,
  PRIMARY KEY (document, employeeId)
) STRICT, WITHOUT ROWID;

-- Employees who have agreed to get their T4 by e-mail.
CREATE TABLE slipConsents (
  employeeId INTEGER PRIMARY KEY REFERENCES employees ON DELETE CASCADE,
  recordedOn TEXT NOT NULL
) STRICT;
`;
