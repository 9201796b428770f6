import type { CalendarDate } from "../../../values/dates.ts";
import type { Batch } from "./batch.ts";
import { payeeField, referenceField, routed, totalOfBatch } from "./batch.ts";
import { nameField, numberField, textField } from "./fixed-width.ts";

/** A date as `DDMMYY`. */
const dayFirst = (date: CalendarDate): string => date.slice(8) + date.slice(5, 7) + date.slice(2, 4);

export function td80(batch: Batch): string[] {
  const { profile, fileNumber, credits } = batch;
  const [earliest = ""] = credits.map(({ payDate }) => payDate).sort();
  return [
    [
      "H",
      textField(profile.originatorId, 10),
      "C",
      profile.transactionCode,
      dayFirst(earliest),
      nameField(profile.shortName, 15),
      routed(profile.returnAccount),
      fileNumber,
    ],
    ...credits.map((credit) => [
      "D",
      payeeField(credit, 23),
      dayFirst(credit.payDate),
      referenceField(credit),
      routed(credit),
      numberField(credit.amount, 10),
    ]),
    ["T", numberField(credits.length, 8), numberField(totalOfBatch(batch), 14)],
  ].map((fields) => textField(fields.join(""), 80));
}
