import { basename } from "node:path";
import type { Input, Output } from "../../core/api.ts";
import { formatAmount, plainAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { idsOf } from "../employee-ids.ts";
import { warn } from "../messages.ts";
import { withPayroll } from "../session.ts";
import { readData } from "./data-file.ts";

interface Options extends Pick<Input<"corrections.calculate">, "run" | "payDate" | "payBy" | "neverPaid" | "reason"> {
  employee: string;
  lines?: string;
  useRecord?: boolean;
  json?: boolean;
}

function asJson(correction: Output<"corrections.calculate">): object {
  const { run, corrects, employee, name, payDate, rows, warnings } = correction;
  const figures = ["difference", "paidNow", "forNextPay", "overpaid"] as const;
  return {
    ...{ run, type: "correction", corrects, employee, name, payDate },
    ...Object.fromEntries(figures.map((figure) => [figure, plainAmount(correction[figure])])),
    lines: rows.map(({ role, code, before, after, difference }) => ({
      role,
      code,
      before: plainAmount(before),
      after: plainAmount(after),
      difference: plainAmount(difference),
    })),
    warnings: warnings.map(({ kind, message }) => ({ employee, kind, message })),
  };
}

export async function correct(
  path: string,
  { employee, lines: data, useRecord, json, ...request }: Options,
): Promise<void> {
  const file = data === undefined ? undefined : { fileName: basename(data), base64: readData(data) };
  const correction = await withPayroll(path, async (session) => {
    const [employeeId = 0] = await idsOf(session, [employee]);
    const read = file && (await session.call("corrections.readLines", { ...file, employeeId }));
    warn(read?.warnings ?? []);
    return session.call("corrections.calculate", { ...request, employeeId, lines: read?.lines, usesRecord: useRecord });
  });
  if (json) return console.log(JSON.stringify(asJson(correction)));
  warn(correction.warnings.map(({ message }) => message));
  const { run, corrects, payDate, difference, paidNow, overpaid } = correction;
  console.log(
    t(
      "Calculated run {{run}}, dated {{payDate}}, which corrects run {{corrects}}. Difference: {{difference}}. Paid now: {{paidNow}}.",
      {
        run,
        payDate,
        corrects,
        difference: formatAmount(difference),
        paidNow: formatAmount(paidNow),
      },
    ),
  );
  if (overpaid > 0)
    console.log(
      t("They will owe {{amount}}. Nothing is recovered until you record their consent.", {
        amount: formatAmount(overpaid),
      }),
    );
}
