import type { Store } from "../../../platform/store/store.ts";
import { listCodes } from "../../../records/codes/codes.ts";
import { t } from "../../../values/translate.ts";
import type { CustomReport } from "./schema.ts";
import { customReports } from "./schema.ts";

/** Example reports, which work in any payroll. Saving one under a name makes it the company's own. */
export function exampleReports(store: Store | undefined): (CustomReport & { key: string })[] {
  const codes = store ? listCodes(store) : [];
  const dues = codes
    .flatMap((code) => (code.kind === "deduction" && code.taxTreatment === "union" ? `"${code.code}"` : []))
    .join(", ");
  const [duesNow, duesToDate] = dues ? [`DEDUCTIONS(${dues})`, `YTD_DEDUCTIONS(${dues})`] : ["0", "0"];
  const who = [{ formula: "Number" }, { formula: "Name" }];
  const examples = {
    "union-dues": {
      name: t("Union dues"),
      notes: t("The dues taken from each member, to send with the remittance."),
      source: "employees",
      columns: [
        ...who,
        { formula: "Hours", total: "sum" },
        { formula: "Gross", total: "sum" },
        { title: t("Dues"), formula: duesNow, total: "sum" },
        { title: t("Year to date"), formula: duesToDate, total: "sum" },
      ],
      filter: { conditions: [{ formula: duesNow, test: "<>", value: "0" }] },
      sorts: [{ formula: "Name" }],
    },
    seniority: {
      name: t("Seniority"),
      notes: t("Years of service in each department, longest first."),
      source: "employees",
      columns: [
        who[0],
        { formula: "Name", total: "count" },
        { formula: "Position" },
        { formula: "StartDate" },
        { title: t("Years of service"), formula: "MONTHS(StartDate, EndDate) / 12", decimals: 1, total: "average" },
      ],
      filter: {
        conditions: [
          { formula: "NOT(Terminated)", test: "true" },
          { formula: "StartDate", test: "filled" },
        ],
      },
      sorts: [{ formula: "Department", grouping: "subtotal" }, { formula: "StartDate" }],
    },
    "vacation-liability": {
      name: t("Vacation liability"),
      notes: t("Money held for employees, by kind and department."),
      source: "accumulators",
      columns: [
        ...who,
        { title: t("At the start"), formula: "Balance - Change", total: "sum" },
        { formula: "Change", total: "sum" },
        { formula: "Balance", total: "sum" },
      ],
      filter: {
        match: "any",
        conditions: ["Balance", "Change"].map((formula) => ({ formula, test: "<>", value: "0" })),
      },
      sorts: [
        { formula: "Description", grouping: "subtotal" },
        { formula: "Department", grouping: "subtotal" },
        { formula: "Name" },
      ],
    },
  };
  return Object.entries(examples).map(([key, example]) => ({ ...customReports.schema.parse(example), key }));
}
