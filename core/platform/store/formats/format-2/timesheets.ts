export const TIMESHEETS = `
-- Time by the day. A paid entry never changes: a later one, which may be negative, makes up the difference.
CREATE TABLE timeEntries (
  id INTEGER PRIMARY KEY,
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  date TEXT NOT NULL,
  -- The last day, if this is a week's total and not one day's time.
  through TEXT,
  code TEXT NOT NULL REFERENCES codes,
  ticks INTEGER NOT NULL,
  -- The hourly rate, if it is not the employee's own.
  rate TEXT,
  department TEXT NOT NULL,
  job TEXT NOT NULL,
  -- 'owed' or 'waived' if the clerk has said whether a short day gets the minimum for reporting to work.
  callIn TEXT NOT NULL,
  -- It was paid some other way, and is kept for averages and overtime.
  isRecordOnly INTEGER NOT NULL,
  importId INTEGER REFERENCES imports,
  -- The import that took its place. Undoing that import brings it back.
  replacedBy INTEGER REFERENCES imports,
  runId INTEGER REFERENCES runs,
  -- The pay that held it has been reversed.
  isReversed INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX timeByEmployee ON timeEntries (employeeId, date);
CREATE INDEX timeByDate ON timeEntries (date);
CREATE INDEX waitingTime ON timeEntries (employeeId) WHERE runId IS NULL AND NOT isRecordOnly AND replacedBy IS NULL;
CREATE INDEX timeByImport ON timeEntries (importId) WHERE importId IS NOT NULL;

-- The line was worked out from time entries, and is written again whenever they change.
ALTER TABLE keyedLines ADD COLUMN isFromTimesheet INTEGER NOT NULL DEFAULT 0;
`;
