import type { ChunkWriter, Progress } from "../../../platform/commands/command.ts";
import type { Heading, Report, ReportRow } from "../../../platform/documents/report.ts";
import { column, textColumn } from "../../../platform/documents/report.ts";
import { inLanguage } from "../../../platform/store/language.ts";
import type { Store } from "../../../platform/store/store.ts";
import { formatDecimal } from "../../../values/money.ts";
import { Refusal } from "../../../values/refusal.ts";
import { isAdjustment } from "../../../values/run-types.ts";
import { listedName } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import { paidIn } from "../paid.ts";
import { personColumns, selectionOf } from "../selection.ts";
import { spanOf } from "../span.ts";
import { readPackedStubs } from "./read.ts";
import { stubSetUp } from "./set-up.ts";
import type { PackedStub, Stub } from "./stub.ts";

const MOST_STUBS = 30_000;

function rowsOf({ payment, run, sections, netToDate }: Stub): ReportRow[] {
  const person = { employee: payment.number, name: listedName(payment), run: run.name };
  const net = inLanguage(payment.language, () => t("Net pay"));
  return [
    ...sections.flatMap(({ title, lines, inHours }) =>
      lines.map((line) => ({
        ...person,
        section: title,
        ...line,
        ...(inHours ? { hours: line.amount, hoursHeld: line.toDate, amount: null, toDate: null } : {}),
      })),
    ),
    { ...person, section: net, description: net, amount: payment.net, toDate: netToDate },
  ];
}

export function chosenStubs(store: Store, choices: Choices): { heading: Heading; stubs: PackedStub[] } {
  const span = spanOf(store, choices);
  const { paidBy } = choices.options;
  const runs = span.only ? span.runs : span.runs.filter((run) => !isAdjustment(run));
  const payments = paidIn(store, runs, selectionOf(store, choices)).filter(({ cheque }) =>
    paidBy === "cheque" ? cheque !== 0 : paidBy !== "deposit" || cheque === 0,
  );
  if (payments.length > MOST_STUBS)
    throw new Refusal(
      "invalid",
      t("At most {{most}} stubs are made at once. Choose a shorter range or fewer employees.", {
        most: formatDecimal(String(MOST_STUBS)),
      }),
    );
  return { heading: span.heading(t("Pay stubs")), stubs: readPackedStubs(store, payments, choices.progress) };
}

export function stubsReport(store: Store, choices: Choices): Report {
  const { heading, stubs } = chosenStubs(store, choices);
  const setUp = stubSetUp.read(store);
  const columns = [
    ...personColumns(),
    textColumn("section", t("Section")),
    textColumn("description", t("Description")),
    column("hours", t("Hours"), "hours"),
    column("rate", t("Rate"), "rate"),
    column("amount", t("This pay")),
    column("toDate", t("To date")),
    column("hoursHeld", t("Hours held"), "hours"),
    textColumn("run", t("Run")),
  ];
  let rows: ReportRow[] | undefined;
  const table = {
    columns,
    // A PDF has no use for them.
    get rows(): ReportRow[] {
      rows ??= stubs.flatMap((stub) => rowsOf(stub.unpack()));
      return rows;
    },
  };
  const drawPdf = async (progress: Progress, writeChunk?: ChunkWriter): Promise<Buffer> =>
    (await import("./pdf.ts")).stubsPdf(heading, stubs, setUp, progress, { writeChunk });
  return { ...heading, landscape: false, tables: [table], drawPdf: stubs.length > 0 ? drawPdf : undefined };
}
