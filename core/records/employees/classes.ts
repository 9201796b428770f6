import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { storedRecords } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";
import { problemIf, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { listCodes } from "../codes/codes.ts";

const codes = field.list(z.strictObject({ code: field.payCode }));

/** What a new employee of some kind starts with. */
export const employeeClasses = storedRecords("class", {
  department: field.optionalText(40),
  position: field.optionalText(60),
  earnings: codes,
  deductions: codes,
  accumulators: codes,
});

export function saveEmployeeClass(context: Context, input: z.output<typeof employeeClasses.schema>) {
  const known = listCodes(context.store);
  refuseProblems(
    (["earning", "deduction", "accumulator"] as const).flatMap((kind) =>
      input[`${kind}s`].flatMap(({ code }) =>
        problemIf(
          !known.some((each) => each.kind === kind && each.code === code),
          `${kind}s`,
          t("There is no such code as {{code}}.", { code }),
        ),
      ),
    ),
  );
  return employeeClasses.save(context, input);
}
