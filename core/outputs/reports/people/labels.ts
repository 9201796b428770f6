import type { ChunkWriter, Progress } from "../../../platform/commands/command.ts";
import type { Paper } from "../../../platform/documents/formats/paper.ts";
import type { Report } from "../../../platform/documents/report.ts";
import { column, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { addressLines } from "../../../values/address.ts";
import { formatDate } from "../../../values/dates.ts";
import { Refusal } from "../../../values/refusal.ts";
import { tidy } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import type { Choices, ReportOption } from "../definition.ts";
import { choiceOption, switchOption } from "../definition.ts";
import { dayHeading } from "../headings.ts";
import type { StaffMember } from "../selection.ts";
import { chosenStaff, personColumns } from "../selection.ts";
import type { LabelSheet } from "./label-sheets.ts";
import { labelSheetOf, sheetOptions } from "./label-sheets.ts";

const INSET = 8;
const LARGEST_TYPE = 10.5;

/** What a label can show, in the order of its lines. */
const labelFields = () =>
  ({
    number: { title: t("Number"), linesOf: ({ number }) => number },
    name: { title: t("Name"), linesOf: ({ givenName, surname }) => `${givenName} ${surname}`.trim() },
    position: { title: t("Position"), linesOf: ({ position }) => position },
    department: { title: t("Department"), linesOf: ({ department }) => department },
    address: { title: t("Address"), linesOf: ({ address }) => addressLines(address) },
    phone: { title: t("Phone"), linesOf: ({ phone }) => phone },
    email: { title: t("Email"), linesOf: ({ email }) => email },
    startDate: { title: t("Start date"), linesOf: ({ startDate }) => (startDate ? formatDate(startDate) : "") },
  }) satisfies Record<string, { title: string; linesOf(person: StaffMember): string | string[] }>;

type LabelField = keyof ReturnType<typeof labelFields>;

const USUAL_FIELDS: Record<string, LabelField[]> = {
  address: ["name", "address"],
  both: ["number", "name", "address"],
  timecard: ["number", "name", "department"],
};

/** The fields that a label's data has a column for only when they are chosen. */
const EXTRA_FIELDS = ["position", "phone", "email", "startDate"] as const;

/** The fields to print. Ticking none gives the name. */
function chosenFields(options: Choices["options"]): LabelField[] {
  const ticked = (Object.keys(labelFields()) as LabelField[]).filter((key) => options[key] === true);
  return USUAL_FIELDS[String(options.show)] ?? (ticked.length > 0 ? ticked : ["name"]);
}

export const labelOptions = (): ReportOption[] => [
  choiceOption("show", t("Show"), {
    address: t("Name and address"),
    both: t("Number, name and address"),
    timecard: t("Number, name and department"),
    chosen: t("The fields that I tick"),
  }),
  ...Object.entries(labelFields()).map(
    ([key, { title }]): ReportOption => ({ ...switchOption(key, title), when: ["show", "chosen"] }),
  ),
  { key: "message", label: t("A line on every label"), kind: "text" },
  { key: "skip", label: t("Labels already used on the first sheet"), kind: "text" },
  ...sheetOptions(),
  switchOption("outlines", t("Show the edges, to test on plain paper")),
];

function drawLabel(paper: Paper, sheet: LabelSheet, place: number, lines: string[], outlined: boolean): void {
  const [x, y] = [
    sheet.left + (place % sheet.across) * sheet.stepAcross,
    sheet.top + Math.floor(place / sheet.across) * sheet.stepDown,
  ];
  if (outlined) paper.box(x + 0.5, y + 0.5, sheet.width - 1, sheet.height - 1, "#e4e9e6");
  const wrapped = (size: number): string[] =>
    lines.flatMap((line) => paper.wrap(line, { size, width: sheet.width - 2 * INSET }));
  let size = LARGEST_TYPE;
  while (size > 3 && wrapped(size).length * size * 1.2 > sheet.height - INSET) size -= 0.5;
  const shown = wrapped(size);
  const top = y + (sheet.height - shown.length * size * 1.2) / 2;
  for (const [index, line] of shown.entries())
    paper.text(line, x + INSET, top + size * (0.95 + index * 1.2), { size, color: "#000000" });
}

export function labels(store: Store, choices: Choices): Report {
  const { message, skip, outlines } = choices.options;
  const sheet = labelSheetOf(choices);
  const aSheet = sheet.across * sheet.down;
  const used = Number(skip);
  if (!Number.isInteger(used) || used < 0 || used >= aSheet)
    throw new Refusal(
      "invalid",
      t("A sheet has {{count}} labels. Enter how many of them are used, or nothing.", { count: aSheet }),
      "options.skip",
    );
  const { staff, selection } = chosenStaff(store, choices);
  const [fields, chosen] = [labelFields(), chosenFields(choices.options)];
  const extras = EXTRA_FIELDS.filter((key) => chosen.includes(key));
  const texts = staff.map((person) =>
    [...chosen.flatMap((key) => fields[key].linesOf(person)), tidy(String(message))].filter(Boolean),
  );
  const heading = { ...dayHeading(store, t("Labels"), choices.today), landscape: false };
  const columns = [
    ...personColumns(),
    textColumn("street", t("Address")),
    textColumn("city", t("City")),
    textColumn("region", t("Province")),
    textColumn("postalCode", t("Postal code")),
    textColumn("department", t("Department")),
    ...extras.map((key) => column(key, fields[key].title, key === "startDate" ? "date" : "text")),
  ];
  async function drawPdf(progress: Progress, writeChunk?: ChunkWriter): Promise<Buffer> {
    const paper = (await import("../../../platform/documents/formats/paper.ts")).createPaper(heading, { writeChunk });
    for (const [index, lines] of texts.entries()) {
      progress(index, texts.length);
      const place = (index + used) % aSheet;
      if (index === 0 || place === 0) paper.newPage();
      drawLabel(paper, sheet, place, lines, outlines === true);
      await paper.release();
    }
    return paper.finish();
  }
  return {
    ...heading,
    tables: [
      {
        columns,
        rows: staff.map((person) => ({
          ...selection.cells(person),
          ...person.address,
          department: person.department,
          ...Object.fromEntries(extras.map((key) => [key, person[key]])),
        })),
      },
    ],
    drawPdf: texts.length > 0 ? drawPdf : undefined,
  };
}
