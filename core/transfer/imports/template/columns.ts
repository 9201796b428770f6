import { methodOf } from "../../../calculation/gross-to-net/methods/table.ts";
import { isSalary } from "../../../calculation/gross-to-net/salary-hours.ts";
import { isTips } from "../../../calculation/gross-to-net/tips.ts";
import type { Store } from "../../../platform/store/store.ts";
import { findPayType } from "../../../records/codes/pay-types.ts";
import type { StoredCode } from "../../../records/codes/schema.ts";
import { customFields } from "../../../records/company/custom-fields.ts";
import { employeeClasses } from "../../../records/employees/classes.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import { t } from "../../../values/translate.ts";
import { readCatalogue } from "../fields/catalogue.ts";
import type { Field } from "../fields/field.ts";
import type { Kind } from "../layout.ts";

export interface TemplateColumn {
  header: string;
  /** A spreadsheet must keep it as it is typed, with its leading zeros. */
  isText: boolean;
}

/** A column that a template should have, with the headers to try for it, best first. */
interface Wanted {
  field: string;
  code?: string;
  headers?: string[];
}

export type TemplateKind = Exclude<Kind, "mixed">;

const fieldsNamed = (keys: string): Wanted[] => keys.split(" ").map((field) => ({ field }));

/** A code's column, headed by its name or, where that would be read as something else, by the code. */
const ofCode = (field: string, { code, name }: StoredCode, worded: (name: string) => string): Wanted => ({
  field,
  code,
  // “Regular hours ($)” would be read as hours.
  headers: [name, name.replace(/ hours$|^heures /i, ""), code].map(worded),
});

const inDollars = (name: string): string => `${name} ($)`;
const inHours = (name: string): string => `${name} (h)`;
const ofEmployer = (name: string): string => t("{{name}}, employer", { name });
const rateOf = (name: string): string => t("{{name}}, rate", { name });

function balanceColumn(code: StoredCode & { kind: "accumulator" }): Wanted {
  const unit = code.unit === "hours" ? inHours : inDollars;
  const { headers = [], ...column } = ofCode("balance", code, (name) => unit(t("{{name}}, balance", { name })));
  return { ...column, headers: [unit(code.name), ...headers] };
}

/** The plain columns of pay, which go to the starter earnings. */
function rateColumns(codes: readonly StoredCode[]): Wanted[] {
  const has = (code: string): boolean => codes.some((each) => each.code === code);
  return [
    ...(has("REG") ? [{ field: "hourlyRate" }, { field: "usualHours", headers: [t("Usual hours")] }] : []),
    ...(has("SALARY") ? fieldsNamed("annualSalary") : []),
  ];
}

function wantedColumns(store: Store, kind: TemplateKind, all: StoredCode[], employees: readonly Employee[]): Wanted[] {
  const codes = all.filter(({ retired }) => !retired);
  const earnings = codes.filter((code) => code.kind === "earning");
  const deductions = codes.filter((code) => code.kind === "deduction");
  const accumulators = codes.filter((code) => code.kind === "accumulator");
  const isBenefit = ({ payType }: StoredCode & { kind: "deduction" }): boolean =>
    findPayType(payType)?.kind === "benefit";
  const columns: Record<TemplateKind, () => Wanted[]> = {
    employees: () => [
      ...fieldsNamed("givenName surname sin birthDate street city postalCode startDate"),
      ...rateColumns(codes),
      ...fieldsNamed("province department position email phone institution transit"),
      { field: "account", headers: [t("Account")] },
      ...fieldsNamed("federalClaim provincialClaim additionalTax"),
      ...(employeeClasses.list(store).length > 0 ? fieldsNamed("class") : []),
      ...customFields.read(store).fields.map(({ key, name }) => ({
        field: key,
        headers: [name, t("{{name}} (custom)", { name })],
      })),
    ],
    hours: () =>
      earnings.map((code) =>
        code.type === "hourly" ? ofCode("hours", code, inHours) : ofCode("amount", code, inDollars),
      ),
    rates() {
      const inUse = new Set(employees.flatMap((employee) => employee.earnings.map(({ code }) => code)));
      const others = earnings.filter(
        (code) =>
          code.rateRule.kind === "normal" &&
          !["REG", "SALARY"].includes(code.code) &&
          (inUse.has(code.code) || code.type === "hourly" || isSalary(code)),
      );
      return [
        ...rateColumns(codes),
        ...(earnings.some(({ code }) => code === "SALARY")
          ? [{ field: "salary", headers: [t("Salary per pay")] }]
          : []),
        ...others.map((code) =>
          code.type === "hourly" ? ofCode("hourlyRate", code, rateOf) : ofCode("salary", code, inDollars),
        ),
        { field: "effective", headers: [t("Takes effect on")] },
      ];
    },
    deductions: () =>
      deductions.flatMap((code) => {
        if (isTips(code)) return ofCode("benefitOverride", code, (name) => t("{{name}}, this pay", { name }));
        const benefit = ofCode("benefitAmount", code, (name) => inDollars(ofEmployer(name)));
        if (isBenefit(code)) return benefit;
        const isPercent = methodOf(code).parameters.some(({ key, unit }) => key === "deduction" && unit === "percent");
        return [
          ...(isPercent ? [ofCode("deductionRate", code, (name) => `${name} (%)`)] : []),
          ofCode("deductionAmount", code, inDollars),
          ...(code.advance ? [] : [benefit]),
        ];
      }),
    accumulators: () => accumulators.flatMap((code) => [balanceColumn(code), ofCode("accumulatorRate", code, rateOf)]),
    "opening-balances"() {
      const hasQuebec = employees.some((employee) =>
        [employee, ...employee.moves].some(({ province }) => province === "QC"),
      );
      const withheld = {
        federalTax: t("Federal tax"),
        provincialTax: t("Provincial tax"),
        cpp: hasQuebec ? t("CPP/QPP") : t("CPP"),
        cpp2: t("CPP2"),
        ei: t("EI"),
        ...(hasQuebec && { qpip: t("QPIP") }),
      };
      return [
        ...earnings.map((code) => ofCode("earned", code, inDollars)),
        ...Object.entries(withheld).map(([field, header]) => ({ field, headers: [header] })),
        ...deductions.flatMap((code) => [
          ...(isBenefit(code) ? [] : [ofCode("deducted", code, inDollars)]),
          ...(code.advance ? [] : [ofCode("benefits", code, (name) => inDollars(ofEmployer(name)))]),
        ]),
        ...accumulators.map(balanceColumn),
        { field: "net", headers: [t("Net pay")] },
      ];
    },
    "ei-history": () => [
      { field: "periodEnd", headers: [t("Period end")] },
      { field: "periodHours", headers: [t("Insurable hours")] },
      { field: "periodEarnings", headers: [t("Insurable earnings")] },
    ],
  };
  return [{ field: "number", headers: [t("Employee number")] }, ...columns[kind]()];
}

/**
 * A template's columns. Each is given the first header that the import reads back as that very column, so a filled
 * template needs no mapping. A column that no header can name is left out.
 */
export function templateColumns(store: Store, kind: TemplateKind, employees: readonly Employee[]): TemplateColumn[] {
  const { fields, codes, guess } = readCatalogue(store, kind);
  return wantedColumns(store, kind, codes, employees).flatMap(({ field, code = "", headers = [] }) => {
    const { title, type, headers: known } = fields.get(field) as Field;
    const header = [...headers, title, ...known.split(", ")].find((each) => {
      const target = guess(each);
      return target?.field === field && target.code === code;
    });
    return header ? { header, isText: type === "text" } : [];
  });
}

/** A time sheet has a row for each shift: its times, or else its hours. */
export const timesheetColumns = (): TemplateColumn[] =>
  [
    t("Employee"),
    t("Date"),
    t("Time in"),
    t("Time out"),
    t("Break (min)"),
    t("Hours"),
    t("Earning"),
    t("Department"),
  ].map((header, place) => ({ header, isText: place === 0 }));
