import { calculateStatutory } from "../core/calculation/statutory/calculate.ts";
import { openPayroll } from "../core/platform/store/payroll-file.ts";
import { postedRun } from "../core/processing/payments/run.ts";
import { unpackStatutory } from "../core/processing/payments/statutory-record.ts";
import { editionOn } from "../core/records/rates/editions.ts";
import { medianOf, timed } from "./timing.ts";

const CALCULATIONS = 100_000;

/** Microseconds an employee, on the inputs that the last posted run kept. */
export async function timeStatutory(path: string): Promise<number> {
  const store = openPayroll(path);
  const run = postedRun(store, undefined);
  const edition = editionOn(store, run.payDate);
  const inputs = store
    .all<{ statutory: string }>("SELECT statutory FROM payments WHERE runId = ?", run.id)
    .map(({ statutory }) => unpackStatutory(statutory));
  store.close();
  const passes = Math.ceil(CALCULATIONS / inputs.length);
  let tax = 0;
  const ms = await medianOf(3, () =>
    timed(() => {
      for (let pass = 0; pass < passes; pass += 1)
        for (const input of inputs) tax += calculateStatutory(edition, input).federalTax;
    }),
  );
  if (tax <= 0) throw new Error("The sample paid no tax, so this timed nothing.");
  return (ms * 1000) / (passes * inputs.length);
}
