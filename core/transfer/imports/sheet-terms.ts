import { hourlyRate } from "../../calculation/gross-to-net/rates.ts";
import type { Store } from "../../platform/store/store.ts";
import { usualPlan } from "../../processing/runs/set-up.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { EmployeeFinder } from "./employee-finder.ts";
import { employeeFinder } from "./employee-finder.ts";
import type { Catalogue } from "./fields/catalogue.ts";
import { readCatalogue } from "./fields/catalogue.ts";
import type { Layout } from "./layout.ts";

/** An employee's rate for an hourly earning in the next pay, if they have one. */
export type RateOnFile = (employee: Employee, code: string) => string | undefined;

/** What a file's rows and columns are judged against. The employees are read only once they are needed. */
export interface SheetTerms {
  layout: Layout;
  catalogue: Catalogue;
  employees(): Employee[];
  finder(): EmployeeFinder<Employee>;
  rateOnFile(): RateOnFile;
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

export function readRateOnFile(store: Store): RateOnFile {
  const [codes, { periodEnd }] = [readCodes(store), usualPlan(store, "normal")];
  return (employee, code) => {
    const earning = codes.earnings.get(code);
    return earning?.type === "hourly" ? hourlyRate(codes, employee, earning, periodEnd) : undefined;
  };
}

export function readSheetTerms(store: Store, layout: Layout): SheetTerms {
  const employees = once(() => readEmployees(store));
  return {
    layout,
    catalogue: readCatalogue(store, layout.kind),
    employees,
    finder: once(() => employeeFinder(employees())),
    rateOnFile: once(() => readRateOnFile(store)),
  };
}
