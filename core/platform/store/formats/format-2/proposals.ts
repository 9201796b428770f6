export const PROPOSALS = `
-- What was said to each proposal. Proposals themselves are worked out afresh, and accepted pay is in keyedLines.
CREATE TABLE proposalAnswers (
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  kind TEXT NOT NULL,
  date TEXT NOT NULL,
  -- 'changed' is accepted at the clerk's own figure. 'substitute' owes another day off.
  answer TEXT NOT NULL CHECK (answer IN ('accepted', 'changed', 'declined', 'substitute')),
  -- What the law gave at the time, and what was accepted.
  proposed INTEGER,
  amount INTEGER NOT NULL,
  periodEnd TEXT NOT NULL,
  -- The earnings that it keyed, with spaces between, and the date on their lines.
  earnings TEXT NOT NULL,
  workedOn TEXT,
  -- The accumulator that it added to or paid out, and the employee's own rate before it was raised: blank if they had none.
  accumulator TEXT,
  rateBefore TEXT,
  -- The last day for a substitute day, where the law sets one.
  dueBy TEXT,
  PRIMARY KEY (employeeId, kind, date)
) STRICT, WITHOUT ROWID;
CREATE INDEX answersByPeriod ON proposalAnswers (periodEnd);

CREATE TABLE daysOff (
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  date TEXT NOT NULL,
  kind TEXT NOT NULL CHECK (kind IN ('unpaid', 'sick', 'substitute')),
  PRIMARY KEY (employeeId, date)
) STRICT, WITHOUT ROWID;

-- What the notice and severance pay of one departure depend on.
CREATE TABLE departures (
  employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
  lastDay TEXT NOT NULL,
  reason TEXT NOT NULL,
  noticeDaysGiven INTEGER NOT NULL,
  weeklyWages INTEGER,
  employerOwesSeverance INTEGER NOT NULL,
  PRIMARY KEY (employeeId, lastDay)
) STRICT, WITHOUT ROWID;

-- What a stub shows beyond its payment's lines, as it stood at the time.
CREATE TABLE stubFacts (
  paymentId INTEGER PRIMARY KEY REFERENCES payments ON DELETE CASCADE,
  position TEXT NOT NULL,
  salaryTicks INTEGER NOT NULL,
  sickDaysLeft INTEGER,
  substituteDaysOwed INTEGER NOT NULL
) STRICT;
`;
