export const CHEQUES = `
-- Every numbered form that went through the printer. A spoiled one is void, and a payment has at most one that is not.
CREATE TABLE cheques (
  number INTEGER PRIMARY KEY,
  paymentId INTEGER NOT NULL REFERENCES payments,
  printedOn TEXT NOT NULL,
  void INTEGER NOT NULL,
  -- Forms that were printed together share one.
  batch INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX chequesByPayment ON cheques (paymentId);
CREATE UNIQUE INDEX oneChequeAPayment ON cheques (paymentId) WHERE NOT void;
`;
