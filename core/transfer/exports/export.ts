import { z } from "zod";
import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import type { Context } from "../../platform/commands/command.ts";
import { outputFile } from "../../platform/commands/command.ts";
import { inLanguage } from "../../platform/store/language.ts";
import type { Store } from "../../platform/store/store.ts";
import { issuedCheques } from "../../processing/payments/issued-cheques.ts";
import { readPayments } from "../../processing/payments/payments.ts";
import { lastPostedRun, postedRun, runName } from "../../processing/payments/run.ts";
import { postedTotals, totalsAfter } from "../../processing/payments/totals.ts";
import { usualPlan } from "../../processing/runs/set-up.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { readCompany } from "../../records/company/company.ts";
import { customFields } from "../../records/company/custom-fields.ts";
import { glLayout } from "../../records/company/gl-layout.ts";
import { naming } from "../../records/employees/naming.ts";
import { readEmployees } from "../../records/employees/records.ts";
import { readOverrides } from "../../records/hours/overrides.ts";
import { tableTranslator } from "../../records/lookups/tables.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { safeFileName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { readCodeFinder, unknownCodeMessage } from "../imports/code-finder.ts";
import { exportFields } from "./pay-fields.ts";
import type { ExportProfile } from "./profiles.ts";
import { exportProfileNamed } from "./profiles.ts";
import type { FilledColumn } from "./records.ts";
import { cellText, delimitedRecords, encodedExport, fixedRecord, widthOf } from "./records.ts";
import type { ExportField, Subject } from "./subject.ts";

export const exportSchema = z.strictObject({ profile: field.requiredText(60), run: runName.optional() });

function columnsOf(store: Store, { columns }: ExportProfile): FilledColumn[] {
  const fields = exportFields(customFields.read(store).fields);
  const findCode = readCodeFinder(store);
  return columns.map((column) => {
    const definition = fields.get(column.field) as ExportField;
    if (!definition.of || !column.code) return { ...column, definition };
    const code = findCode(definition.of, column.code);
    if (!code) throw new Refusal("invalid", `${column.field}: ${unknownCodeMessage(definition.of, column.code)}`);
    return { ...column, code, definition };
  });
}

/**
 * What is exported of each employee. With a run named, totals and rates are as they were then; with none they are
 * today's, beside the last pay.
 */
function subjectsOf(store: Store, profile: ExportProfile, named: string | undefined): Subject[] {
  const run = named || profile.who === "paid" ? postedRun(store, named) : lastPostedRun(store);
  const next = usualPlan(store, "normal");
  const date = named && run ? run.periodEnd : next.periodEnd;
  const totals = named && run ? totalsAfter(store, run) : postedTotals(store, run?.year ?? yearOf(next.payDate));
  const payments = new Map(run ? readPayments(store, run.id).map((payment) => [payment.employeeId, payment]) : []);
  const cheques = new Map(
    issuedCheques(store, run ? [run.id] : []).flatMap((cheque) =>
      cheque.void ? [] : [[cheque.paymentId, cheque.number] as const],
    ),
  );
  const overrides = readOverrides(store);
  const shared = {
    run,
    date,
    company: readCompany(store),
    codes: readCodes(store),
    glLayout: glLayout.read(store),
    isFixedWidth: profile.separator === "fixed",
    isForm: !profile.hasHeader && profile.dates === "ddmmyy",
    splitsAddress: profile.columns.some((column) => column.field === "ADDRESS2"),
  };
  return readEmployees(store)
    .filter(({ id, status }) =>
      profile.who === "paid" ? payments.has(id) : profile.who === "everyone" || status !== "terminated",
    )
    .map((employee) => {
      const payment = payments.get(employee.id);
      return {
        ...shared,
        employee: placedOn(employee, date),
        payment,
        nextMessage: overrides.get(employee.id)?.message ?? "",
        chequeNumber: cheques.get(payment?.id ?? 0) ?? "",
        totals: totals.get(employee.id) ?? {},
      };
    });
}

/** A record for each employee, as a profile lays it out. */
export function exportByProfile(
  { store, record, progress }: Context,
  { profile: name, run }: z.output<typeof exportSchema>,
) {
  const profile = exportProfileNamed(store, name);
  const columns = columnsOf(store, profile);
  const subjects = subjectsOf(store, profile, run);
  const translators = columns.map(({ table }) => (table ? tableTranslator(store, table) : undefined));
  const rows = subjects.map((subject, index) => {
    progress(index, subjects.length);
    return columns.map((column, place) => {
      const text = cellText(column.definition.value(subject, column.code) ?? "", column, profile);
      return translators[place]?.(text) ?? text;
    });
  });
  // Another program reads these, so they do not follow the user's language.
  const titles = inLanguage("en", () => columnsOf(store, profile)).map(
    ({ title, code, definition }) => title || [definition.title, definition.of && code].filter(Boolean).join(" "),
  );
  const header = profile.hasHeader ? titles : undefined;
  const cut = new Set<string>();
  const fixedRow = (cells: string[], index: number): string =>
    naming((subjects[index] as Subject).employee, () =>
      fixedRecord(cells, columns, profile, (column) => {
        if (column.definition.type === "text") return void cut.add(column.field);
        throw new Refusal(
          "invalid",
          t("{{field}} does not fit in {{width}} characters. Widen it in the profile.", {
            field: column.field,
            width: widthOf(column, profile),
          }),
        );
      }),
    );
  const isFixed = profile.separator === "fixed";
  const text = isFixed
    ? [header ? fixedRecord(header, columns, profile, () => {}) : "", ...rows.map(fixedRow)].join("")
    : delimitedRecords(header, rows, columns, profile);
  const isCsv = !isFixed && profile.separator !== "\t";
  record({
    subject: `export ${profile.name}`,
    after: { run: subjects[0]?.run?.name ?? null, rows: rows.length, fields: columns.map((column) => column.field) },
  });
  return {
    file: outputFile(
      `${safeFileName(profile.name)}.${isCsv ? "csv" : "txt"}`,
      isCsv ? "text/csv" : "text/plain",
      encodedExport(text, profile),
    ),
    rows: rows.length,
    warnings: cut.size > 0 ? [t("Some text was cut short to fit: {{fields}}.", { fields: [...cut].join(", ") })] : [],
  };
}
