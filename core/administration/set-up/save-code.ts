import { isDeepStrictEqual } from "node:util";
import { accumulatorMethodOf } from "../../calculation/gross-to-net/accumulator-methods.ts";
import type { DeductionCode, PayCode } from "../../calculation/gross-to-net/codes.ts";
import { codeWarnings } from "../../calculation/plausibility/codes.ts";
import type { Context } from "../../platform/commands/command.ts";
import { keepPastCopy } from "../../platform/commands/past-set-up.ts";
import type { Store } from "../../platform/store/store.ts";
import { checkVersion } from "../../platform/store/versions.ts";
import { isBalanceHeld, isCodeOnPostedPay } from "../../processing/payments/posted-pay.ts";
import { listCodes } from "../../records/codes/codes.ts";
import { codeProblems, codesUsedBy } from "../../records/codes/rules.ts";
import type { StoredCode } from "../../records/codes/schema.ts";
import { withoutOutgrownType } from "../../records/codes/typed.ts";
import { unknownAccounts } from "../../records/company/gl-accounts.ts";
import { employeeWith, isMentioned } from "../../records/company/mentions.ts";
import { readEmployees } from "../../records/employees/records.ts";
import { type Problem, problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import { newWarnings } from "../../values/warnings.ts";

const isKeyed = (store: Store, code: string): boolean =>
  store.get(
    "SELECT 1 FROM keyedLines WHERE code = ? UNION ALL SELECT 1 FROM timeEntries WHERE code = ?",
    code,
    code,
  ) !== undefined;

function deductionChangeProblems(store: Store, before: DeductionCode, after: DeductionCode): Problem[] {
  const owns = readEmployees(store).flatMap(({ deductions }) => deductions.filter(({ code }) => code === after.code));
  const lost = owns.find(({ group }) => group !== null && !after.groups.some(({ name }) => name === group))?.group;
  return [
    ...problemIf(
      before.method !== after.method && owns.some(({ parameters }) => Object.keys(parameters).length > 0),
      "method",
      t("Some employees have their own figures for this method. Clear those first, or add another deduction."),
    ),
    ...problemIf(
      lost !== undefined,
      "groups",
      t("Some employees are in the group {{name}}. Move them before removing or renaming it.", { name: lost ?? "" }),
    ),
  ];
}

/** Faults in a change to a code that would give another meaning to figures already entered or held. */
function changeProblems(store: Store, before: PayCode, after: PayCode): Problem[] {
  const message = t("This code is in use, so that cannot change. Retire it and add another.");
  const isGiven = (): boolean => employeeWith(store, "code", after.code) !== undefined;
  if (before.kind === "earning" && after.kind === "earning") {
    const gainsOwnRate = (before.rateRule.kind === "normal") !== (after.rateRule.kind === "normal");
    return [
      ...problemIf(before.type !== after.type && (isGiven() || isKeyed(store, after.code)), "type", message),
      ...problemIf(gainsOwnRate && isGiven(), "rateRule.kind", message),
    ];
  }
  if (before.kind === "accumulator" && after.kind === "accumulator") {
    const isHeld = isBalanceHeld(store, after.code);
    const [wasTaxed, isTaxed] = [before, after].map((code) => accumulatorMethodOf(code).taxedAs !== undefined);
    return [
      ...problemIf(isHeld && before.unit !== after.unit, "unit", message),
      ...problemIf(isHeld && wasTaxed !== isTaxed, "method", message),
    ];
  }
  return before.kind === "deduction" && after.kind === "deduction" ? deductionChangeProblems(store, before, after) : [];
}

/** What decides how a code is taxed and reported. */
function treatmentOf(code: PayCode): unknown {
  if (code.kind === "earning") return [code.nature, code.subjectTo, code.boxes];
  return code.kind === "deduction"
    ? [code.taxTreatment, code.benefitSubjectTo, code.boxes, code.benefitBoxes]
    : accumulatorMethodOf(code).taxedAs;
}

function pastPayWarnings(store: Store, before: PayCode, after: PayCode): Warning[] {
  if (isDeepStrictEqual(treatmentOf(before), treatmentOf(after)) || !isCodeOnPostedPay(store, after.code)) return [];
  const message = t(
    "{{name}} is taxed the new way from the next run. What has been posted stays as it was paid, on slips too. To report it otherwise, choose its box under Year end.",
    { name: after.name },
  );
  return [{ kind: "past-unchanged", message }];
}

export function saveCode({ store, record, require, warn }: Context, given: StoredCode): StoredCode {
  const input = withoutOutgrownType(given);
  const all = listCodes(store);
  const before = all.find(({ code }) => code === input.code);
  require(`${input.kind}s.${before ? "change" : "add"}`);
  if (before && (input.version === 0 || before.kind !== input.kind)) {
    throw new Refusal(
      "invalid",
      t("The code {{code}} is taken by {{name}}. Use another.", { code: before.code, name: before.name }),
      "code",
    );
  }
  checkVersion(before?.version ?? 0, input.version);
  const after = { ...input, version: input.version + 1 };
  const { code, kind, name, version, expenseAccount, liabilityAccount, ...rules } = {
    liabilityAccount: null,
    ...after,
  };
  refuseProblems([
    ...codeProblems(
      input,
      all.filter((other) => other !== before),
    ),
    ...unknownAccounts(store, liabilityAccount === null ? { expenseAccount } : { expenseAccount, liabilityAccount }),
    ...(before ? changeProblems(store, before, input) : []),
  ]);
  newWarnings(before ? codeWarnings(before) : [], codeWarnings(input)).forEach(warn);
  if (before) pastPayWarnings(store, before, input).forEach(warn);
  if (before) keepPastCopy(store, "codes", all);
  const row = { kind, name, version, expenseAccount, liabilityAccount, rules: JSON.stringify(rules) };
  if (before) store.update("codes", row, { code });
  else
    store.insert("codes", { code, position: store.value("SELECT coalesce(max(position), 0) + 1 FROM codes"), ...row });
  record({ subject: `${kind} ${code}`, before, after });
  return after;
}

/** Deletes a code, if nothing has ever used it. */
export function deleteCode({ store, record, require }: Context, { code }: { code: string }): null {
  const all = listCodes(store);
  const before = all.find((each) => each.code === code);
  if (!before) throw new Refusal("not-found", t("There is no such code as {{code}}.", { code }));
  require(`${before.kind}s.delete`);
  const isUsed =
    all.some((other) => codesUsedBy(other).includes(code)) ||
    isMentioned(store, "code", code) ||
    isKeyed(store, code) ||
    isCodeOnPostedPay(store, code);
  if (isUsed)
    throw new Refusal("wrong-state", t("{{name}} is in use, so it is kept. Retire it instead.", { name: before.name }));
  store.run("DELETE FROM codes WHERE code = ?", code);
  record({ subject: `${before.kind} ${code}`, before });
  return null;
}
