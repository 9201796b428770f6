export const CORRECTIONS = `
-- What a posted pay's overrides were, since posting uses them up.
CREATE TABLE paidOverrides (
  paymentId INTEGER PRIMARY KEY REFERENCES payments,
  value TEXT NOT NULL CHECK (json_valid(value))
) STRICT;

-- A payment that corrects another. Its lines are the difference; corrected is the whole pay as it should have been, and
-- is null where a returned deposit was only paid again.
CREATE TABLE corrections (
  paymentId INTEGER PRIMARY KEY REFERENCES payments ON DELETE CASCADE,
  originalId INTEGER NOT NULL REFERENCES payments,
  request TEXT NOT NULL CHECK (json_valid(request)),
  corrected TEXT CHECK (corrected IS NULL OR json_valid(corrected))
) STRICT;
CREATE INDEX correctionsByOriginal ON corrections (originalId);

-- Money of a payment that never reached the employee, and that a correction pays. position is a deposit's, or -1 for the cheque.
CREATE TABLE unreceived (
  paymentId INTEGER NOT NULL REFERENCES payments ON DELETE CASCADE,
  originalId INTEGER NOT NULL REFERENCES payments,
  position INTEGER NOT NULL,
  PRIMARY KEY (paymentId, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX unreceivedByOriginal ON unreceived (originalId);

-- An employee's consent to have an overpayment taken from their pay. perPay is null for all of it at once.
CREATE TABLE recoveries (
  employeeId INTEGER PRIMARY KEY REFERENCES employees,
  perPay INTEGER,
  consentedOn TEXT NOT NULL,
  consent TEXT NOT NULL
) STRICT;
`;
