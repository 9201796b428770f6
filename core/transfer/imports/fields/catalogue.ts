import { isTips } from "../../../calculation/gross-to-net/tips.ts";
import type { Store } from "../../../platform/store/store.ts";
import { listCodes } from "../../../records/codes/codes.ts";
import type { StoredCode } from "../../../records/codes/schema.ts";
import type { CustomField } from "../../../records/company/custom-fields.ts";
import { customFields } from "../../../records/company/custom-fields.ts";
import { fold } from "../../../values/text.ts";
import type { CodeFinder } from "../code-finder.ts";
import { readCodeFinder } from "../code-finder.ts";
import type { Kind } from "../layout.ts";
import type { Field, Fields } from "./field.ts";
import { squeezed } from "./field.ts";
import {
  accumulatorField,
  accumulatorFields,
  deductionField,
  deductionFields,
  earningField,
  eiHistoryFields,
  lineFields,
  numberField,
  overrideFields,
  payRateFields,
} from "./pay.ts";
import { personalFields } from "./personal.ts";
import { balanceField, totalFields } from "./totals.ts";

/** The fields of a kind of import, and the headers that mean them. */
export interface Catalogue {
  fields: ReadonlyMap<string, Field>;
  codes: StoredCode[];
  findCode: CodeFinder;
  guess(header: string): Target | undefined;
}

export interface Target {
  field: string;
  code: string;
}

function fieldsOf(kind: Kind, custom: readonly CustomField[]): Fields[] {
  const kinds = {
    employees: [personalFields(custom), payRateFields()],
    hours: [earningField(), lineFields()],
    rates: [earningField(), payRateFields()],
    deductions: [deductionField(), deductionFields(), overrideFields()],
    accumulators: [accumulatorField(), balanceField(), accumulatorFields()],
    "opening-balances": [totalFields(), balanceField()],
    "ei-history": [eiHistoryFields()],
  };
  return [numberField(), ...(kind === "mixed" ? Object.values(kinds).flat() : kinds[kind])];
}

/** Headers that mean a field in one kind only. */
const OWN_HEADERS: Partial<Record<Kind, Record<string, string>>> = {
  rates: { salary: "Amount, Montant", effective: "Date, From", hourlyRate: "New rate" },
  accumulators: { balance: "Amount, Montant, Hours, Heures" },
};

const HOURS = "hours hrs heures";
const AMOUNT = "amount pay montant";
const BENEFIT = "benefit employer avantage employeur";

/** What a column that is named after a code holds: with no other word, and with each of some words. */
function codeColumns(kind: Kind, code: StoredCode): [bare: string, worded: Record<string, string>] | undefined {
  if (kind === "opening-balances") {
    if (code.kind === "earning") return ["earned", { earnedHours: HOURS, earned: `${AMOUNT} earnings` }];
    if (code.kind === "deduction")
      return ["deducted", { benefits: BENEFIT, arrears: "arrears arrerages", deducted: "employee" }];
  }
  if (code.kind === "accumulator" && (kind === "accumulators" || kind === "opening-balances")) {
    return ["balance", { balance: "balance solde", ...(kind === "accumulators" && { accumulatorRate: "rate taux" }) }];
  }
  if (code.kind === "deduction" && kind === "deductions")
    return [
      "deductionAmount",
      {
        benefitAmount: BENEFIT,
        deductionRate: "% percent rate taux",
        ...(isTips(code) && { benefitOverride: "thispay cettepaie" }),
      },
    ];
  if (code.kind !== "earning") return undefined;
  if (kind === "rates") return [code.type === "hourly" ? "hourlyRate" : "salary", { hourlyRate: "rate taux" }];
  return kind === "hours"
    ? [code.type === "hourly" ? "hours" : "amount", { hours: HOURS, amount: AMOUNT, rate: "rate taux" }]
    : undefined;
}

function codeHeaders(kind: Kind, codes: readonly StoredCode[]): [string, Target][] {
  const entries = codes.flatMap((each) => {
    const [bare, worded = {}] = codeColumns(kind, each) ?? [];
    // "Regular hours" is an earning's name, and beside dollars it is that earning's hours.
    const names = [each.name, each.frenchName]
      .flatMap((name) => name.replace(/ hours$|^heures /i, "") || [])
      .concat(each.code)
      .map(squeezed);
    return bare ? names.map((name) => ({ code: each.code, name, bare, worded })) : [];
  });
  return [
    ...entries.flatMap(({ code, name, worded }) =>
      Object.entries(worded).flatMap(([field, words]) =>
        words
          .split(" ")
          .flatMap((word) => [name + word, word + name].map((header): [string, Target] => [header, { field, code }])),
      ),
    ),
    ...entries.map(({ code, name, bare }): [string, Target] => [name, { field: bare, code }]),
  ];
}

/** A remark that does not change what a column holds, unlike "(annual)". */
const REMARK = /[([](\$|cad|h|hrs|required|optional|obligatoire|facultatif|[ymdaj]{2,4}([-/. ][ymdaj]{2,4}){2})[)\]]/g;
const IN_DOLLARS = /\$|[([]cad[)\]]/;
const IN_HOURS = /[([](h|hrs)[)\]]/;
const TO_DATE = /^(ytd|yeartodate|cumul(atif)?)|(ytd|(year)?todate|cumul(atif)?|aad)$/;

export function readCatalogue(store: Store, kind: Kind): Catalogue {
  const fields = new Map(fieldsOf(kind, customFields.read(store).fields).flatMap((group) => Object.entries(group)));
  const codes = listCodes(store);
  const named = [
    ...[...fields].map(([key, { headers }]) => [key, headers] as const),
    ...Object.entries(OWN_HEADERS[kind] ?? {}),
  ];
  // Of two meanings of a header, the first field's wins, and a field's wins over a code's.
  const targets = new Map([
    ...codeHeaders(kind, codes),
    ...named
      .toReversed()
      .flatMap(([field, headers]) =>
        headers.split(",").map((header): [string, Target] => [squeezed(header), { field, code: "" }]),
      ),
  ]);
  targets.delete("");
  return {
    fields,
    codes,
    findCode: readCodeFinder(store),
    guess(header) {
      const text = fold(header.slice(0, 200));
      const whole = squeezed(text.replace(REMARK, ""));
      const name = kind === "opening-balances" && !targets.has(whole) ? whole.replace(TO_DATE, "") : whole;
      const target = targets.get(name);
      const type = target && target.field !== "balance" && fields.get(target.field)?.type;
      // The unit outweighs the name: “Overtime ($)” is no hours, and “Salary (h)” no dollars.
      if (type === "hours" && IN_DOLLARS.test(text)) return targets.get(`${name}amount`);
      return type === "amount" && IN_HOURS.test(text) ? targets.get(`${name}hours`) : target;
    },
  };
}
