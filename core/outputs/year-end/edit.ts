import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { checkVersion } from "../../platform/store/versions.ts";
import { readCompany } from "../../records/company/company.ts";
import { readEmployee } from "../../records/employees/records.ts";
import * as field from "../../values/fields.ts";
import { ZERO } from "../../values/money.ts";
import { PROVINCES } from "../../values/province.ts";
import { problemIf, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { boxesOf, FORMS } from "./boxes.ts";
import { readYearSetUp } from "./set-up.ts";
import type { Slip, SlipContent, SlipEdits, StoredSlip } from "./slip.ts";
import { BLANK_SLIP, slipContentSchema } from "./slip.ts";
import { currentSlips, readSlip, writeSlip } from "./slips.ts";

const reason = field.requiredText(200);

export const saveSlipSchema = z.strictObject({ id: field.id, version: z.int(), content: slipContentSchema, reason });
export const deleteSlipSchema = z.strictObject({ id: field.id, deleted: field.flag(true) });
export const addSlipSchema = z.strictObject({
  year: field.year,
  form: field.oneOf(FORMS),
  /** The employee, or null for someone who is not on the payroll. */
  employeeId: field.orNull(field.id),
  province: field.orNull(field.oneOf([...PROVINCES, "US"])),
  payrollAccount: field.orNull(field.payrollAccount),
  content: slipContentSchema,
  reason,
});

const subjectOf = ({ form, year, province, content }: Slip): string =>
  [form, year, content.number || content.surname, province].filter(Boolean).join(" ");

function editsOver(slip: StoredSlip, { boxes, ...fields }: SlipContent, why: string): SlipEdits | null {
  const { calculated, form } = slip;
  const known = new Set(boxesOf(form).map(({ box }) => box));
  const changed = [...new Set([...Object.keys(calculated.boxes), ...Object.keys(boxes)])]
    .map((box) => [box, { amount: boxes[box] ?? ZERO, over: calculated.boxes[box] ?? ZERO }] as const)
    .filter(([, { amount, over }]) => amount !== over);
  refuseProblems([
    ...changed.flatMap(([box, { amount }]) => [
      ...problemIf(!known.has(box), `content.boxes.${box}`, t("A {{form}} has no box {{box}}.", { form, box })),
      ...problemIf(amount < 0, `content.boxes.${box}`, t("A slip cannot show a negative amount.")),
      ...problemIf(
        (box === "52" || box === "034") && amount % 100 !== 0,
        `content.boxes.${box}`,
        t("A pension adjustment is in whole dollars."),
      ),
    ]),
    ...problemIf(
      !Object.values(boxes).some(Boolean),
      "content.boxes",
      t("Enter an amount in at least one box. To do away with a slip, delete it."),
    ),
  ]);
  const typed = Object.entries(fields).filter(
    ([key, value]) => !isDeepStrictEqual(value, calculated[key as keyof SlipContent]),
  );
  return changed.length + typed.length === 0
    ? null
    : { fields: Object.fromEntries(typed), boxes: Object.fromEntries(changed), reason: why };
}

/**
 * Saves a slip's edits. Only what differs from the calculation is stored, so typing the calculated figure back undoes
 * an edit.
 */
export function saveSlip(
  { store, record }: Context,
  { id, version, content, reason }: z.output<typeof saveSlipSchema>,
): Slip {
  const before = readSlip(store, id);
  checkVersion(before.version, version);
  writeSlip(store, { ...before, edits: editsOver(before, content, reason) });
  const after = readSlip(store, id);
  record({ subject: subjectOf(after), before: before.content, after: { ...after.content, reason } });
  return after;
}

/** What a slip added by hand starts as. */
export function blankSlip(
  store: Store,
  { year, form, employeeId }: Pick<StoredSlip, "year" | "form" | "employeeId">,
): SlipContent {
  const { number, surname, givenName, sin, address } =
    employeeId === null ? BLANK_SLIP : readEmployee(store, employeeId);
  return {
    ...BLANK_SLIP,
    number,
    surname,
    givenName,
    sin,
    address,
    dentalCode: form === "T4" ? readYearSetUp(store, year).dentalCode : null,
  };
}

/** Pay no longer gives this slip, as after a reversal, and it is no longer listed. */
const isEmptied = ({ status, deleted }: Slip): boolean => status === "deleted" && !deleted;

export function addSlip(context: Context, input: z.output<typeof addSlipSchema>): Slip {
  const { store, record } = context;
  const { year, form, employeeId, content, reason } = input;
  const company = readCompany(store);
  const province = form === "T4A" ? "" : form === "RL-1" ? "QC" : (input.province ?? company.province);
  const payrollAccount = input.payrollAccount ?? company.payrollAccount;
  const twin =
    employeeId === null
      ? undefined
      : currentSlips(store, year).find(
          (slip) =>
            slip.form === form &&
            slip.employeeId === employeeId &&
            slip.province === province &&
            slip.payrollAccount === payrollAccount,
        );
  refuseProblems([
    ...problemIf(
      ![company.payrollAccount, ...company.otherAccounts.map(({ number }) => number)].includes(payrollAccount),
      "payrollAccount",
      t("This is not one of the company's payroll accounts."),
    ),
    ...problemIf(
      twin !== undefined && !isEmptied(twin),
      "employeeId",
      t("This employee already has that slip. Edit or restore it instead."),
    ),
  ]);
  const slip: StoredSlip = {
    id: twin?.id ?? ZERO,
    year,
    form,
    employeeId,
    province,
    payrollAccount,
    byHand: true,
    calculated: blankSlip(store, input),
    basis: {},
    edits: null,
    deleted: false,
    filed: null,
    version: twin?.version ?? ZERO,
  };
  const after = readSlip(store, writeSlip(store, { ...slip, edits: editsOver(slip, content, reason) }));
  record({ subject: subjectOf(after), after: { ...after.content, reason } });
  return after;
}

/**
 * Deletes or restores a slip. A deleted slip stays on file, so that it is not created again and can be restored. One
 * that was filed is cancelled.
 */
export function deleteSlip({ store, record }: Context, { id, deleted }: z.output<typeof deleteSlipSchema>): Slip {
  const before = readSlip(store, id);
  writeSlip(store, { ...before, deleted });
  record({ subject: subjectOf(before), before: { deleted: before.deleted }, after: { deleted } });
  return readSlip(store, id);
}
