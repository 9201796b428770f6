import { z } from "zod";
import { sessionCommand } from "../commands/command.ts";
import { companySchema, completeCompany, readCompany } from "../company/company.ts";
import { payDateWarning } from "../runs/warnings/warning.ts";
import { fillSample, sampleSchema } from "../sample/sample.ts";
import { onFile } from "../store/file-errors.ts";
import type { Store } from "../store/store.ts";
import { yearOf } from "../values/dates.ts";
import * as field from "../values/fields.ts";
import { periodAfter, periodsInYear } from "../values/pay-calendar.ts";
import { t } from "../values/translate.ts";
import { browse, unusedPath } from "./folders.ts";
import { STARTER_NUMBERS, type StarterAccount, setUpPayroll, starterAccounts, starterCodes } from "./starter.ts";

const path = z
  .string()
  .min(1, { error: () => t("Name a file.") })
  .refine((text) => !text.includes("\0"), { error: () => t("Name a file.") });
const accounts = z.partialRecord(z.enum(Object.keys(STARTER_NUMBERS) as StarterAccount[]), field.glAccount).default({});
const newPayroll = companySchema.extend({ accounts });

const describe = (store: Store) => ({ path: store.path, company: onFile(store.path, () => readCompany(store).name) });

export const payrollCommands = {
  "payroll.current": sessionCommand({
    input: z.strictObject({}),
    handle: ({ store }) => (store ? describe(store) : null),
  }),
  "payroll.open": sessionCommand({
    input: z.strictObject({ path }),
    handle: (session, input) => describe(session.open(input.path)),
  }),
  "payroll.close": sessionCommand({
    input: z.strictObject({}),
    handle(session) {
      session.close();
      return null;
    },
  }),
  "payroll.starter": sessionCommand({
    input: z.strictObject({}),
    handle: () => ({ accounts: starterAccounts(), codes: starterCodes(undefined) }),
  }),
  /** Checks a new payroll's details and shows what they come to, without making it. */
  "payroll.preview": sessionCommand({
    input: newPayroll.extend({ folder: path.optional() }),
    handle(_session, { accounts: _, folder, ...input }) {
      const company = completeCompany(input);
      const first = periodAfter(company, undefined);
      const second = periodAfter(company, first.periodEnd);
      return {
        periods: [first, second, periodAfter(company, second.periodEnd)],
        periodsPerYear: periodsInYear(company, yearOf(first.payDate)),
        warning: payDateWarning(first.payDate) ?? null,
        suggestedPath: unusedPath(company.name, folder),
      };
    },
  }),
  "payroll.create": sessionCommand({
    input: newPayroll.extend({ path }),
    handle: (session, { path, accounts, ...company }) => ({
      ...describe(session.create(path, (context) => setUpPayroll(context, company, accounts))),
      warning: payDateWarning(company.firstPayDate) ?? null,
    }),
  }),
  "payroll.createSample": sessionCommand({
    input: sampleSchema.extend({ path: path.optional() }),
    handle: (session, { path, ...options }) =>
      describe(session.create(path ?? unusedPath(t("Sample company")), (context) => fillSample(context, options))),
  }),
  "payroll.browse": sessionCommand({
    input: z.strictObject({ folder: path.optional() }),
    handle: (_session, { folder }) => browse(folder),
  }),
};
