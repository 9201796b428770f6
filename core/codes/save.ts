import type { Context } from "../commands/command.ts";
import { unknownAccounts } from "../company/gl-accounts.ts";
import type { EarningCode, PayCode } from "../pay/codes.ts";
import type { Store } from "../store/store.ts";
import { checkVersion } from "../store/versions.ts";
import { type Problem, Refusal, refuseProblems } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import { listCodes } from "./codes.ts";
import { parameterProblems } from "./parameters.ts";
import type { StoredCode } from "./schema.ts";

const problemIf = (fault: boolean, field: string, message: string): Problem[] => (fault ? [{ field, message }] : []);

function earningProblems(earning: EarningCode, others: PayCode[]): Problem[] {
  const { rateRule, paidFrom, type } = earning;
  const canBeBase = (code: PayCode | undefined): boolean =>
    code?.kind === "earning" && code.type === "hourly" && code.rateRule.kind !== "multiple";
  const isBase = others.some(
    (code) => code.kind === "earning" && code.rateRule.kind === "multiple" && code.rateRule.of === earning.code,
  );
  return [
    ...problemIf(
      type === "salary" && rateRule.kind !== "normal",
      "rateRule.kind",
      t("Only an hourly earning has a fixed or multiple rate."),
    ),
    ...problemIf(
      rateRule.kind === "multiple" && !canBeBase(others.find(({ code }) => code === rateRule.of)),
      "rateRule.of",
      t("Choose an hourly earning that is not itself a multiple."),
    ),
    ...problemIf(
      isBase && !canBeBase(earning),
      "rateRule.kind",
      t("Other earnings are multiples of this one, so it must keep a rate of its own."),
    ),
    ...problemIf(
      paidFrom !== null && !others.some(({ kind, code }) => kind === "accumulator" && code === paidFrom),
      "paidFrom",
      t("There is no such accumulator."),
    ),
  ];
}

/** A change that would give another meaning to figures already entered for employees. */
function changeProblems(store: Store, before: PayCode, after: PayCode): Problem[] {
  const anyIn = (rows: string): boolean => store.get(`SELECT 1 FROM ${rows} AND code = ?`, after.code) !== undefined;
  if (before.kind === "earning" && after.kind === "earning" && before.type !== after.type) {
    const used = anyIn("employeeEarnings WHERE true") || anyIn("keyedLines WHERE true");
    return problemIf(used, "type", t("This earning is in use, so its type cannot change. Retire it and add another."));
  }
  if (before.kind === "deduction" && after.kind === "deduction" && before.method !== after.method) {
    const used = anyIn("employeeDeductions WHERE parameters <> '{}'");
    return problemIf(
      used,
      "method",
      t("Some employees have their own figures for this method. Clear those first, or add another deduction."),
    );
  }
  return [];
}

function problemsOf(store: Store, code: PayCode, others: PayCode[]): Problem[] {
  if (code.kind === "earning")
    return [...earningProblems(code, others), ...unknownAccounts(store, { expenseAccount: code.expenseAccount })];
  const unknown = code.earnings.filter(
    (name) => !others.some((other) => other.kind === "earning" && other.code === name),
  );
  return [
    ...problemIf(unknown.length > 0, "earnings", t("There is no earning {{code}}.", { code: unknown.join(", ") })),
    ...(code.kind === "deduction" ? parameterProblems(code.method, code.parameters, "parameters") : []),
    ...unknownAccounts(store, { expenseAccount: code.expenseAccount, liabilityAccount: code.liabilityAccount }),
  ];
}

export function saveCode({ store, record }: Context, input: StoredCode): StoredCode {
  const all = listCodes(store);
  const before = all.find(({ code }) => code === input.code);
  if (before && (input.version === 0 || before.kind !== input.kind)) {
    throw new Refusal(
      "invalid",
      t("The code {{code}} is taken by {{name}}. Use another.", { code: before.code, name: before.name }),
      "code",
    );
  }
  checkVersion(before?.version ?? 0, input.version);
  const others = all.filter((code) => code !== before);
  refuseProblems([...problemsOf(store, input, others), ...(before ? changeProblems(store, before, input) : [])]);

  const after = { ...input, version: input.version + 1 };
  const { code, kind, name, version, expenseAccount, liabilityAccount, ...rules } = {
    liabilityAccount: null,
    ...after,
  };
  const row = { kind, name, version, expenseAccount, liabilityAccount, rules: JSON.stringify(rules) };
  if (before) store.update("codes", row, { code });
  else store.insert("codes", { code, position: all.length, ...row });
  record({ subject: `${kind} ${code}`, before, after });
  return after;
}
