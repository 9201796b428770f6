export const HISTORY = `
-- Set-up as it stood for the runs posted up to throughOrder, kept when it was changed. employeeId is 0 for the company's.
CREATE TABLE pastSetUp (
  subject TEXT NOT NULL,
  employeeId INTEGER NOT NULL,
  throughOrder INTEGER NOT NULL,
  value TEXT NOT NULL CHECK (json_valid(value)),
  PRIMARY KEY (subject, employeeId, throughOrder)
) STRICT;

-- keyedFor is the run that a line or an override belongs to: 'normal', 'other', or blank for whichever comes next.
ALTER TABLE keyedLines ADD COLUMN keyedFor TEXT NOT NULL DEFAULT '';

ALTER TABLE overrides RENAME TO oldOverrides;
CREATE TABLE overrides (
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  value TEXT NOT NULL CHECK (json_valid(value)),
  keyedFor TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (employeeId, keyedFor)
) STRICT;
INSERT INTO overrides (employeeId, value) SELECT employeeId, value FROM oldOverrides;
DROP TABLE oldOverrides;
`;
