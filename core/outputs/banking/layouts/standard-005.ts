import type { Batch } from "./batch.ts";
import { byPayDate, payeeField, referenceField, routed, routingLines, sundryField, totalOfBatch } from "./batch.ts";
import { julianDate, nameField, numberField, textField } from "./fixed-width.ts";

const RECORD_LENGTH = 1464;
const SEGMENTS_A_RECORD = 6;
const BEFORE_BODY = 24;
const SETTLEMENT_STARTS_AT = 1249;

const spaces = (width: number): string => " ".repeat(width);
const zeros = (width: number): string => "0".repeat(width);

/** An unused segment, with zeros in its numeric fields: 04 to 07, 09, 10 and 16. */
const ZEROED_SEGMENT = textField(zeros(28) + spaces(12) + zeros(25) + spaces(104) + zeros(9), 240);

/** Fields 16 to 21, which are the same for every payment. */
function segmentEnd(batch: Batch): string {
  const { returnAccount, zeroReturnRouting, reservedFields, settlementAccount } = batch.profile;
  const returns = routed(returnAccount);
  const reserved = {
    standard: { account: returns.slice(9), settlement: spaces(2), invalid: zeros(11) },
    spaces: { account: spaces(12), settlement: spaces(2), invalid: spaces(11) },
    zeros: { account: zeros(12), settlement: zeros(2), invalid: zeros(11) },
  }[reservedFields];
  return [
    zeroReturnRouting ? zeros(9) : returns.slice(0, 9),
    reserved.account,
    sundryField(batch),
    spaces(22),
    settlementAccount ? "01" : reserved.settlement,
    reserved.invalid,
  ].join("");
}

function segments(batch: Batch): string[] {
  const { transactionCode, shortName, longName, originatorId } = batch.profile;
  const [short, long, end] = [nameField(shortName, 15), nameField(longName, 30), segmentEnd(batch)];
  const dueDate = byPayDate(batch, julianDate);
  return batch.credits.map((credit) =>
    [
      transactionCode,
      numberField(credit.amount, 10),
      dueDate(credit),
      routed(credit),
      zeros(22), // item trace number, which the bank assigns
      zeros(3), // stored transaction type
      short,
      payeeField(credit, 30),
      long,
      textField(originatorId, 10),
      referenceField(credit),
      end,
    ].join(""),
  );
}

/** Payments Canada's Standard 005: an A record, C records of up to six payments, and a Z record. */
export function standard005(batch: Batch): string[] {
  const { profile, fileNumber, createdOn, credits } = batch;
  const records: string[] = [];
  const add = (type: string, body: string): void => {
    records.push(
      textField(
        type + numberField(records.length + 1, 9) + textField(profile.originatorId, 10) + fileNumber + body,
        RECORD_LENGTH,
      ),
    );
  };
  const zeroesUnused = profile.reservedFields === "spaces";

  const settlement = profile.settlementAccount ? `000101${routed(profile.settlementAccount)}` : "";
  add(
    "A",
    textField(`${julianDate(createdOn)}${profile.dataCentre}${spaces(20)}CAD`, SETTLEMENT_STARTS_AT - 1 - BEFORE_BODY) +
      settlement,
  );
  const all = segments(batch);
  const step = profile.onePaymentARecord ? 1 : SEGMENTS_A_RECORD;
  for (let first = 0; first < all.length; first += step) {
    const used = all.slice(first, first + step);
    add("C", used.join("") + (zeroesUnused ? ZEROED_SEGMENT.repeat(SEGMENTS_A_RECORD - used.length) : ""));
  }
  // No debits before the credits, and no corrections after them.
  add(
    "Z",
    zeros(22) +
      numberField(totalOfBatch(batch), 14) +
      numberField(credits.length, 8) +
      zeros(zeroesUnused ? RECORD_LENGTH - 68 : 44),
  );
  return [...routingLines(batch, "CPA1464"), ...records];
}
