import type { Paper } from "../../../platform/documents/formats/paper.ts";
import { inLanguage } from "../../../platform/store/language.ts";
import { LANGUAGES, t } from "../../../values/translate.ts";
import type { FiledForm } from "../boxes.ts";
import { COPY_HEIGHT } from "./sheet.ts";

const TEXT = { size: 6, width: 232 };
const LINE_HEIGHT = 7.3;

/** A heading has no boxes. */
type Note = [boxes: string, text: string];

const onLine = (what: string, line: string): string => t("{{what}}: line {{line}}.", { what, line });

const t4Notes = (): Note[] => [
  ["", t("Where each amount goes on your tax return")],
  ["14", onLine(t("Employment income"), "10100")],
  ["16, 17", t("CPP or QPP contributions: lines 30800 and 22215.")],
  ["16A, 17A", onLine(t("Second CPP or QPP contributions"), "22215")],
  ["18", onLine(t("EI premiums"), "31200")],
  ["20, 74, 75", onLine(t("Pension plan contributions, past service included"), "20700")],
  ["22", onLine(t("Income tax"), "43700")],
  ["39, 41, 91, 92", onLine(t("Stock option deduction"), "24900")],
  ["42", onLine(t("Commissions, which box 14 already holds"), "10120")],
  ["43", onLine(t("Forces and police deduction"), "24400")],
  ["44", onLine(t("Union dues"), "21200")],
  ["45, 46", t("Dental coverage that you were offered, and donations: see canada.ca/t4-information-employers.")],
  ["52", onLine(t("Pension adjustment"), "20600")],
  ["55", t("QPIP premiums: line 31205 if you live in Quebec, and otherwise line 31200.")],
  ["66, 67", onLine(t("Retiring allowance"), "13000")],
  ["77", onLine(t("Workers' compensation repaid"), "22900")],
  ["78, 79, 80", t("Fishing income: form T2121, and not line 10100.")],
  ["81, 82, 83", t("Income of agency workers, drivers, barbers and hairdressers: form T2125, and not line 10100.")],
  ["85", onLine(t("Employee-paid health premiums"), "33099")],
  ["87", t("An emergency volunteer's exempt amount: see the guide for line 10100.")],
  [
    "69, 71, 88, 94, 95",
    t(
      "Amounts that are exempt under the Indian Act: form T90. The Act's own term is used because it has a legal meaning.",
    ),
  ],
  ["", t("For the CRA's use: do not enter these on your return")],
  [
    "30, 32, 34, 36",
    t("Board and lodging, northern travel, an employer's vehicle and loans. Box 14 already holds them."),
  ],
  ["38, 40, 86, 90", t("Stock options and other taxable benefits. Box 14 already holds them.")],
  ["31, 33", t("Board at a special work site, and medical travel.")],
  ["", t("Your privacy")],
  [
    " ",
    t(
      "The Privacy Act protects what is on this slip. The CRA keeps it in its information banks CRA PPU 005 and CRA PPU 047.",
    ),
  ],
];

const t4aNotes = (): Note[] => [
  ["", t("Where each amount goes on your tax return")],
  ["015", t("Dental coverage that you were offered. Do not enter it on your return.")],
  ["016", onLine(t("Pension"), "11500")],
  ["018", onLine(t("Lump-sum payments"), "13000")],
  ["020", t("Self-employed commissions: the gross on line 13899, and the net on line 13900.")],
  ["022", onLine(t("Income tax"), "43700")],
  ["024", t("Annuities: see the guide for line 11500.")],
  ["028, 030", t("Other income and patronage allocations: usually line 13000.")],
  ["032", onLine(t("RPP past service contributions"), "20700")],
  ["034", onLine(t("Pension adjustment"), "20600")],
  ["048", t("Fees for services: with your self-employment income.")],
  ["106", t("Death benefits: line 13000, less the part that is exempt.")],
  ["109, 117, 154", onLine(t("An unregistered pension, a loan benefit or a cash award"), "13000")],
  ["135", onLine(t("Recipient-paid health premiums"), "33099")],
  [" ", t("For any other code, look up “T4A slip” at canada.ca.")],
];

function drawNotes(paper: Paper, notes: readonly Note[], left: number): void {
  let y = 30;
  for (const [boxes, text] of notes) {
    if (!boxes) {
      paper.text(text, left, y + 4, { size: 7.5, bold: true, width: 272 });
      y += 15;
      continue;
    }
    const [labels, lines] = [paper.wrap(boxes, { size: 6, bold: true, width: 38 }), paper.wrap(text, TEXT)];
    for (const [index, label] of labels.entries())
      paper.text(label, left, y + index * LINE_HEIGHT, { size: 6, bold: true });
    for (const [index, line] of lines.entries()) paper.text(line, left + 42, y + index * LINE_HEIGHT, TEXT);
    y += Math.max(labels.length, lines.length) * LINE_HEIGHT + 2;
  }
}

/** Adds the page that goes behind two copies. Each half has the explanations in both languages. */
export function drawBack(paper: Paper, form: FiledForm): void {
  paper.newPage();
  paper.rule(0, paper.width, COPY_HEIGHT);
  for (const top of [0, COPY_HEIGHT])
    paper.tag("paragraph", () =>
      paper.stencil("back", top, () => {
        for (const [index, language] of LANGUAGES.entries())
          drawNotes(paper, inLanguage(language, form === "T4" ? t4Notes : t4aNotes), 26 + index * 286);
      }),
    );
}
