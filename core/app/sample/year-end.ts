import { addSlip, addSlipSchema } from "../../outputs/year-end/edit.ts";
import { saveYearSetUp, yearSetUpSchema } from "../../outputs/year-end/set-up.ts";
import type { Context } from "../../platform/commands/command.ts";
import { filingContact } from "../../records/company/contact.ts";
import { checkDigitFor } from "../../values/check-digit.ts";

/** What the sample needs to file: a contact, its plans, and one T4A for a contractor, who is on no pay run. */
export function setUpSampleFiling(context: Context, year: number): void {
  filingContact.save(
    context,
    filingContact.schema.parse({ name: "Pat Larch", phone: "613-555-0100", email: "payroll@example.com" }),
  );
  // No plan is registered under this number: it stands for the one that the CRA would give.
  saveYearSetUp(
    context,
    yearSetUpSchema.parse({ year, dentalCode: "3", plans: [{ code: "PENSION", registration: "0000000" }] }),
  );
  const content = {
    surname: "Heron Saw Sharpening",
    isBusiness: true,
    businessNumber: `00000001${checkDigitFor("00000001")}RT0001`,
    address: { street: "8 Mill Lane", city: "Perth", region: "ON", postalCode: "K7H 1A1" },
    boxes: { "048": 240_000 },
  };
  addSlip(context, addSlipSchema.parse({ year, form: "T4A", content, reason: "Paid through accounts payable" }));
}
