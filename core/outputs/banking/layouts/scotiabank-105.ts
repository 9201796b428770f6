import type { BankProfile } from "../profile.ts";
import type { Batch } from "./batch.ts";
import { byPayDate, payeeField, referenceField, routed, sundryField, totalOfBatch } from "./batch.ts";
import { julianDate, nameField, numberField, textField } from "./fixed-width.ts";

/** A routing number without the zero that other layouts put before the institution. */
const shortRouted = (account: BankProfile["returnAccount"]): string => routed(account).slice(1);

export function scotiabank105(batch: Batch): string[] {
  const { profile, fileNumber, createdOn, credits } = batch;
  const origin = textField(profile.originatorId, 10) + fileNumber;
  const dueDate = byPayDate(batch, julianDate);
  return [
    ["A000000001", origin, julianDate(createdOn), profile.dataCentre, "D"],
    ["Y", nameField(profile.shortName, 15), nameField(profile.longName, 30), shortRouted(profile.returnAccount)],
    ...credits.map((credit) => [
      "C",
      profile.transactionCode,
      numberField(credit.amount, 10),
      dueDate(credit),
      shortRouted(credit),
      payeeField(credit, 30),
      referenceField(credit),
      sundryField(batch),
    ]),
    [
      textField("Z", 10),
      origin,
      numberField(0, 22),
      numberField(totalOfBatch(batch), 14),
      numberField(credits.length, 8),
    ],
  ].map((fields) => textField(fields.join(""), 105));
}
