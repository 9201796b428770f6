import type { DeductionCode, SubjectTo } from "../../../calculation/gross-to-net/codes.ts";
import { describeCode } from "../../../calculation/gross-to-net/describe-code.ts";
import { methodOf } from "../../../calculation/gross-to-net/methods/table.ts";
import type { Report, ReportRow } from "../../../platform/documents/report.ts";
import { textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { listCodes } from "../../../records/codes/codes.ts";
import type { StoredCode } from "../../../records/codes/schema.ts";
import { formatAmount } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";

type Listing = Pick<Report, "tables" | "landscape">;

export const statusOf = ({ retired }: { retired: boolean }): string => (retired ? t("Retired") : t("In use"));
const listed = (...parts: (string | false | null)[]): string => parts.filter(Boolean).join("; ");
const fact = (label: string, value: string | number): string => t("{{label}}: {{value}}", { label, value });

const subjectsOf = ({ tax, quebecTax, cpp, qpp, ei, qpip, wcb }: SubjectTo): string =>
  listed(
    tax && t("Tax"),
    quebecTax && t("Quebec tax"),
    cpp && (qpp === false ? t("CPP") : t("CPP/QPP")),
    !cpp && qpp === true && t("QPP"),
    ei && t("EI"),
    !ei && qpip === true && t("QPIP"),
    wcb && t("Workers' compensation"),
  );

function codeListing<Kind extends StoredCode["kind"]>(
  store: Store,
  kind: Kind,
  titles: Record<string, string>,
  cellsOf: (code: Extract<StoredCode, { kind: Kind }>) => ReportRow,
): Listing {
  const all = {
    code: t("Code"),
    name: t("Name"),
    method: t("Worked out as"),
    ...titles,
    expenseAccount: t("Expense account"),
    ...(kind !== "earning" && { liabilityAccount: t("Liability account") }),
    status: t("Status"),
  };
  const rows = listCodes(store)
    .filter((code): code is Extract<StoredCode, { kind: Kind }> => code.kind === kind)
    .map((code) => ({
      code: code.code,
      name: code.name,
      method: describeCode(code),
      expenseAccount: code.expenseAccount,
      liabilityAccount: "liabilityAccount" in code ? String(code.liabilityAccount) : null,
      status: statusOf(code),
      ...cellsOf(code),
    }));
  return {
    landscape: true,
    tables: [{ columns: Object.entries(all).map(([key, title]) => textColumn(key, title)), rows }],
  };
}

export const earningList = (store: Store): Listing =>
  codeListing(store, "earning", { subjectTo: t("Subject to"), rules: t("Rules") }, (code) => ({
    subjectTo: subjectsOf(code.subjectTo),
    rules: listed(
      !code.periodic && t("Non-periodic pay"),
      code.type === "hourly" && code.insurableHours && t("Insurable hours"),
      code.paidFrom && fact(t("Paid from"), code.paidFrom),
    ),
  }));

export const deductionList = (store: Store): Listing =>
  codeListing(
    store,
    "deduction",
    { figures: t("Figures"), earnings: t("On earnings"), subjectTo: t("Benefit subject to"), rules: t("Rules") },
    (code) => {
      const figuresOf = (parameters: DeductionCode["parameters"]): string =>
        listed(
          ...methodOf(code).parameters.map(({ key, label }) =>
            parameters[key] ? fact(label(), parameters[key]) : null,
          ),
        );
      const limits = [
        [t("Most a pay"), code.payMaximum],
        [t("Most a year"), code.yearlyMaximum],
        [t("Most ever"), code.lifetimeMaximum],
        [t("Protected net"), code.protectedNet],
      ] as const;
      return {
        figures: listed(
          figuresOf(code.parameters),
          ...code.groups.map(({ name, parameters }) => `${name} (${figuresOf(parameters)})`),
        ),
        earnings: code.earnings.join(", ") || t("All"),
        subjectTo: subjectsOf(code.benefitSubjectTo),
        rules: listed(
          fact(t("Priority"), code.priority),
          code.taxTreatment !== "none" && t("Lowers tax"),
          code.carriesArrears && t("Carries arrears"),
          ...limits.map(([label, amount]) => amount !== null && fact(label, formatAmount(amount))),
        ),
      };
    },
  );

export const accumulatorList = (store: Store): Listing =>
  codeListing(
    store,
    "accumulator",
    { unit: t("Kept in"), earnings: t("On earnings"), maximum: t("Maximum") },
    (code) => ({
      unit: code.unit === "hours" ? t("Hours") : t("Dollars"),
      earnings: code.earnings.join(", ") || t("All"),
      maximum: code.maximum,
    }),
  );
