import { isDeepStrictEqual } from "node:util";
import type { Overrides } from "../../../calculation/gross-to-net/terms.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import { overrideProblems, overridesOf, overridesSchema, writeOverrides } from "../../../records/hours/overrides.ts";
import { validated } from "../../../values/fields.ts";
import type { Cents } from "../../../values/money.ts";
import { cents, formatAmount } from "../../../values/money.ts";
import { refuseProblems } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import type { Row } from "../rows.ts";
import { codeOf, hasAny, placing } from "../rows.ts";
import type { Part, Pass } from "./part.ts";
import { recordForUndo } from "./part.ts";
import { lastingMessage } from "./personal.ts";

/** Whether the file has GrandMaster's messages, which may be for one pay. */
export const hasMessages = ({ layout, sources }: Pass): boolean =>
  layout.kind === "mixed" && sources.some(({ key }) => key === "message");

/** Deductions, benefits and a message for the next pay only. */
export function overridesPart(pass: Pass): Part {
  const { store, record } = pass.context;

  function save(employee: Employee, before: Overrides, after: Overrides): void {
    writeOverrides(store, employee.id, after);
    recordForUndo(pass, employee.id, "overrides", before, after);
    record({ subject: `hours ${employee.number}`, before, after });
  }

  function take(row: Row, employee: Employee): void {
    const code = codeOf(row, "deduction");
    const before = overridesOf(store, employee.id);
    const own = before.deductions.find((each) => each.code === code);
    const figure = (key: "deduction" | "benefit"): Cents | null => {
      const [amount, was] = [row.amount(`${key}Override`), own?.[key] ?? null];
      if (amount === undefined) return was;
      return row.source(`${key}Override`)?.mode === "add" ? cents((was ?? 0) + amount) : amount;
    };
    const changed = { ...own, code, off: false, deduction: figure("deduction"), benefit: figure("benefit") };
    const deductions = own
      ? before.deductions.map((each) => (each === own ? changed : each))
      : [...before.deductions, changed];
    const after = validated(overridesSchema, { ...before, deductions });
    if (isDeepStrictEqual(after, before)) return;
    refuseProblems(overrideProblems(store, after));
    save(employee, before, after);
    const text = (each: { deduction: Cents | null; benefit: Cents | null } | undefined): string =>
      [each?.deduction, each?.benefit]
        .flatMap((amount) => (typeof amount === "number" ? formatAmount(amount) : []))
        .join(" · ");
    pass.count(row.line, own ? "changed" : "added");
    pass.show(row.line, employee, () => [[t("{{code}}, next pay only", { code }), text(own), text(changed)]]);
  }

  function takeMessage(row: Row, employee: Employee): void {
    const message = row.text("message");
    if (!message || lastingMessage(message) !== undefined) return;
    const before = overridesOf(store, employee.id);
    const after = validated(overridesSchema, { ...before, message });
    if (after.message === before.message) return;
    save(employee, before, after);
    pass.count(row.line, before.message ? "changed" : "added");
    pass.show(row.line, employee, () => [[t("Message, next pay only"), before.message, after.message]]);
  }

  return {
    take(whole, employee) {
      if (hasMessages(pass))
        placing(
          whole,
          () => "message",
          () => takeMessage(whole, employee),
        );
      for (const row of whole
        .each("deduction")
        .filter((each) => hasAny(each, ["deductionOverride", "benefitOverride"]))) {
        placing(
          row,
          (path) => `${path.split(".").at(-1)}Override`,
          () => take(row, employee),
        );
      }
    },
    save: () => ({}),
  };
}
