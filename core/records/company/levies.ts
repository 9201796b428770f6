import { z } from "zod";
import { SECTORS } from "../../calculation/statutory/levies.ts";
import type { Context } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";
import { ZERO } from "../../values/money.ts";
import { PROVINCES } from "../../values/province.ts";
import { problemIf, refuseProblems, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { ownAccountsSchema, unknownOwnAccounts } from "./gl-accounts.ts";
import { employeeWith } from "./mentions.ts";

const HEALTH_TAX_PROVINCES = ["ON", "BC", "MB", "NL", "QC"];

const posting = {
  province: field.oneOf(PROVINCES).exclude(["ZZ"], { error: () => t("Choose a province or territory.") }),
  journalize: field.flag(true),
  accounts: ownAccountsSchema,
};

export const levies = storedSetting("levies", {
  /** The workers' compensation classes. A province's first is for everyone there who has no other. */
  classes: field.list(
    z.strictObject({ ...posting, code: field.payCode, name: field.requiredText(40), rate: field.percent }),
  ),
  healthTaxes: field.list(
    z.strictObject({
      ...posting,
      sector: field.oneOf(SECTORS).default("general"),
      payroll: field.largeAmount.default(ZERO),
      exemption: field.orNull(field.amount),
      percent: field.orNull(field.percent),
    }),
  ),
  labourStandards: field.flag(),
});

export type Levies = z.output<typeof levies.schema>;

export function saveLevies(context: Context, input: Levies): Levies {
  const { store } = context;
  const { classes, healthTaxes } = input;
  const twice = (code: string): string => t("{{code}} is listed twice. Remove one.", { code });
  const dropped = levies.read(store).classes.filter(({ code }) => !classes.some((each) => each.code === code));
  refuseProblems([
    ...repeats(
      classes.map(({ code }) => code),
      (index) => `classes.${index}.code`,
      twice,
    ),
    ...repeats(
      healthTaxes.map(({ province }) => province),
      (index) => `healthTaxes.${index}.province`,
      twice,
    ),
    ...healthTaxes.flatMap(({ province, percent, payroll, sector }, index) => [
      ...problemIf(
        percent === null && !HEALTH_TAX_PROVINCES.includes(province),
        `healthTaxes.${index}.percent`,
        t("No health tax is on file for this province. Enter its rate."),
      ),
      ...problemIf(
        percent === null && payroll === 0 && sector !== "public",
        `healthTaxes.${index}.payroll`,
        t("Enter the year's payroll, which chooses the rate."),
      ),
    ]),
    ...(["classes", "healthTaxes"] as const).flatMap((key) =>
      input[key].flatMap(({ accounts }, index) => unknownOwnAccounts(store, accounts, `${key}.${index}.accounts`)),
    ),
    ...dropped.flatMap(({ code }) => {
      const number = employeeWith(store, "compensationClass", code);
      return number
        ? {
            field: "classes",
            message: t("Employee {{number}} is in class {{code}}. Move them before removing it.", { number, code }),
          }
        : [];
    }),
  ]);
  return levies.save(context, input);
}
