import { saveCode } from "../../administration/set-up/save-code.ts";
import { bearsDeductions, CUSTOM } from "../../calculation/gross-to-net/codes.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { nextPeriod } from "../../processing/payments/calendar.ts";
import { listCodes, readCodes } from "../../records/codes/codes.ts";
import type { PayType } from "../../records/codes/pay-types.ts";
import { findPayType, nameOfType, payTypeOf } from "../../records/codes/pay-types.ts";
import type { StoredCode } from "../../records/codes/schema.ts";
import { suits, usualPayee, withType } from "../../records/codes/typed.ts";
import { Refusal } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { changesIfTyped } from "./treatment.ts";

// Kinds for the codes that have none. A name only suggests a kind: nothing changes until someone accepts it.

const EARNINGS_BY_NAME: [words: RegExp, payType: string][] = [
  [/lieu|notice|preavis/, "pay-in-lieu"],
  [/director|jeton/, "directors-fees"],
  [/\btips?\b|gratuit|pourboire/, "tips-controlled"],
  [/top.?up|maternit|parental/, "parental-top-up"],
  [/mileage|kilomet|\bkm\b/, "mileage"],
  [/expense|reimburs|depense/, "expenses"],
  [/\b(car|auto\w*|vehicle) allo|allocation.*auto/, "car-allowance"],
  [/allowance|allocation/, "allowance"],
  [/\bstat|holiday|ferie/, "holiday"],
  [/sick|maladie|bereave|deuil/, "paid-leave"],
  [/shift|quart/, "shift-premium"],
  [/overtime|\bot\b|supplementaire/, "overtime"],
];

const DEDUCTIONS_BY_NAME: [words: RegExp, payType: string][] = [
  [/support|alimentaire/, "support-order"],
  [/garnish|saisie/, "garnishment"],
  [/\blife\b|\bvie\b/, "group-life"],
  [/health|dental|medical|maladie|dentaire/, "health-plan"],
  [/disab|\b[ls]td\b|invalidite/, "disability-plan"],
  [/ad&d|accident|critical/, "accident-insurance"],
  [/\bcar\b|vehicle|\bauto/, "company-car"],
  [/parking|stationnement/, "parking"],
  [/charit|donat|united way|centraide/, "charity"],
];

function likelyType(code: StoredCode): string | undefined {
  const words = fold(`${code.code} ${code.name}`);
  const named = (table: [RegExp, string][]) => table.find(([pattern]) => pattern.test(words))?.[1];
  if (code.kind === "earning") {
    const { nature, periodic } = code;
    if (nature === "commission") return periodic ? "commission" : "commission-irregular";
    if (nature !== "wages")
      return { retroactive: "retroactive", "retiring-allowance": "severance", "lump-sum": undefined }[nature];
    if (/\bvac/.test(words))
      return code.type === "hourly" ? "vacation-taken" : periodic ? "vacation-each-pay" : "vacation-paid-out";
    return (
      named(EARNINGS_BY_NAME) ??
      (!code.subjectTo.tax ? "expenses" : periodic ? (code.insurableHours ? "wages" : "shift-premium") : "bonus")
    );
  }
  if (code.kind !== "deduction") return undefined;
  if (code.labourFund) return "labour-fund";
  const byTreatment = {
    rpp: "pension",
    rrsp: "rrsp",
    union: "union-dues",
    support: undefined,
    none: named(DEDUCTIONS_BY_NAME),
  }[code.taxTreatment];
  return (
    byTreatment ??
    (bearsDeductions(code.benefitSubjectTo) || code.taxTreatment !== "none" ? undefined : "other-deduction")
  );
}

const isUntyped = (code: StoredCode): boolean =>
  code.kind !== "accumulator" && code.payType === null && !code.retired && !(code.kind === "deduction" && code.advance);

/** Each code that has no kind, with the likely one and what accepting that would change. */
export function proposeTypes(store: Store) {
  const codes = readCodes(store);
  return listCodes(store)
    .filter(isUntyped)
    .map((code) => {
      const type = findPayType(likelyType(code) ?? null);
      return {
        code: code.code,
        name: code.name,
        kind: code.kind,
        payType: type?.id ?? null,
        typeName: type ? nameOfType(type) : null,
        changes: type ? changesIfTyped(code, type, codes) : [],
      };
    });
}

export function codeNamed(store: Store, name: string, at = "code"): StoredCode {
  const code = listCodes(store).find((each) => each.code === name);
  if (!code) throw new Refusal("not-found", t("There is no such code as {{code}}.", { code: name }), at);
  return code;
}

export function suitableType(code: StoredCode, payType: string, at = "payType"): PayType {
  const type = payTypeOf(payType, at);
  if (!suits(code, type))
    throw new Refusal(
      "invalid",
      t("{{name}} cannot be {{type}}. Choose another kind.", { name: code.name, type: nameOfType(type) }),
      at,
    );
  return type;
}

/** A code with a kind's treatment. Money that it holds for others is tracked from the next pay on. */
export function typedFromNow(store: Store, code: StoredCode, type: PayType): StoredCode {
  const [typed, payee] = [withType(code, type), type.kind !== "earning" && usualPayee(type)];
  return typed.kind === "deduction" && payee && !typed.payee
    ? { ...typed, payee: { ...payee, since: nextPeriod(store).payDate } }
    : typed;
}

/** Gives a code a kind from the next run on, or marks it as custom. */
export function setType(context: Context, name: string, payType: string): StoredCode {
  const code = codeNamed(context.store, name);
  const isCustom = payType === CUSTOM && code.kind !== "accumulator";
  return saveCode(
    context,
    isCustom ? { ...code, payType } : typedFromNow(context.store, code, suitableType(code, payType)),
  );
}
