import type { CalendarDate } from "../../../values/dates.ts";
import type { Batch } from "./batch.ts";
import { byPayDate, payeeField, referenceField, routed, routingLines, totalOfBatch } from "./batch.ts";
import { julianDate, nameField, numberField, textField } from "./fixed-width.ts";

/** A date as `YYYYDDD`: the year, then the day of the year. */
const ordinalDate = (date: CalendarDate): string => date.slice(0, 4) + julianDate(date).slice(3);

export function rbc152(batch: Batch): string[] {
  const { profile, fileNumber, createdOn, credits } = batch;
  const client = textField(profile.originatorId, 10);
  const shortName = nameField(profile.shortName, 15);
  const dueDate = byPayDate(batch, ordinalDate);
  const records = [
    ["AHDR", client, nameField(profile.longName, 30), fileNumber, ordinalDate(createdOn), "CAD1"],
    ...credits.map((credit) => [
      `C${profile.transactionCode}${client} `,
      referenceField(credit),
      numberField(credit.position + 1, 2),
      textField(routed(credit), 28),
      textField(numberField(credit.amount, 10), 16),
      dueDate(credit),
      payeeField(credit, 30),
      credit.language === "fr" ? "F " : "E ",
      shortName,
      "CAD CAN    N", // N: no optional records follow
    ]),
    ["ZTRL", client, numberField(credits.length, 6), numberField(totalOfBatch(batch), 14), numberField(0, 28)],
  ].map((fields, index) => textField(numberField(index + 1, 6) + fields.join(""), 152));
  return [...routingLines(batch, "STD0152"), ...records];
}
