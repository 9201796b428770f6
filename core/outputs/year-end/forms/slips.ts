import type { ChunkWriter, Progress } from "../../../platform/commands/command.ts";
import { createPaper, INK } from "../../../platform/documents/formats/paper.ts";
import type { Address } from "../../../values/address.ts";
import { addressLines } from "../../../values/address.ts";
import { formatSin } from "../../../values/identifiers.ts";
import type { FiledForm } from "../boxes.ts";
import { boxesOf } from "../boxes.ts";
import { sheetsOf, shownAmount } from "../filing/submission.ts";
import type { Slip, SlipContent } from "../slip.ts";
import { drawBack } from "./backs.ts";
import type { Sheet } from "./sheet.ts";
import { COPY_HEIGHT, createSheet, MARKS } from "./sheet.ts";

const LEFT = 26;
const RIGHT = 586;

export interface Printing {
  heading: Parameters<typeof createPaper>[0];
  year: number;
  form: FiledForm;
  address: Address;
  /** It is the employer's copy, the only one that shows the payroll account. */
  forEmployer: boolean;
  /** Each page is followed by its back, for printing on both sides. */
  hasBacks: boolean;
  slips: readonly Slip[];
  /** Slips whose amendment has been filed. */
  amendedIds: ReadonlySet<number>;
  /** Locks the PDF. */
  password?: string;
}

type Copy = ReturnType<typeof sheetsOf>[number] & { slip: Slip; content: SlipContent };

const T4_ROWS: [box: string, english: string, french: string][] = [
  ["14", "Employment income", "Revenus d'emploi"],
  ["22", "Income tax deducted", "Impôt sur le revenu retenu"],
  ["16", "Employee's CPP contributions", "Cotisations de l'employé au RPC"],
  ["17", "Employee's QPP contributions", "Cotisations de l'employé au RRQ"],
  ["16A", "Employee's second CPP contributions", "Deuxièmes cotisations de l'employé au RPC"],
  ["17A", "Employee's second QPP contributions", "Deuxièmes cotisations de l'employé au RRQ"],
  ["24", "EI insurable earnings", "Gains assurables d'AE"],
  ["26", "CPP/QPP pensionable earnings", "Gains ouvrant droit à pension – RPC/RRQ"],
  ["18", "Employee's EI premiums", "Cotisations de l'employé à l'AE"],
  ["44", "Union dues", "Cotisations syndicales"],
  ["20", "RPP contributions", "Cotisations à un RPA"],
  ["46", "Charitable donations", "Dons de bienfaisance"],
  ["52", "Pension adjustment", "Facteur d'équivalence"],
  ["50", "RPP or DPSP registration number", "No d'agrément d'un RPA ou d'un RPDB"],
  ["55", "Employee's PPIP premiums", "Cotisations de l'employé au RPAP"],
  ["56", "PPIP insurable earnings", "Gains assurables du RPAP"],
];

const T4A_ROWS: typeof T4_ROWS = [
  ["016", "Pension or superannuation", "Prestations de retraite ou autres pensions"],
  ["022", "Income tax deducted", "Impôt sur le revenu retenu"],
  ["018", "Lump-sum payments", "Paiements forfaitaires"],
  ["020", "Self-employed commissions", "Commissions d'un travail indépendant"],
  ["024", "Annuities", "Rentes"],
  ["048", "Fees for services", "Honoraires ou autres sommes pour services rendus"],
  ["036", "Plan registration number", "Numéro d'agrément du régime"],
];

const TITLES = {
  T4: ["Statement of Remuneration Paid", "État de la rémunération payée"],
  T4A: [
    "Statement of Pension, Retirement, Annuity, and Other Income",
    "État du revenu de pension, de retraite, de rente ou d'autres sources",
  ],
};
const SIN_CAPTION = ["Social insurance number", "Numéro d'assurance sociale"];

function drawT4Codes(sheet: Sheet, { slip, content }: Copy, account: string): void {
  sheet.field("54", ["Employer's account number", "Numéro de compte de l'employeur"], account, LEFT, 118, 150);
  sheet.field(
    "45",
    ["Employer-offered dental benefits", "Prestations dentaires offertes par l'employeur"],
    content.dentalCode ?? "",
    186,
    118,
    124,
  );
  sheet.field("12", SIN_CAPTION, formatSin(content.sin), LEFT, 152, 150);
  sheet.field("10", ["Province of employment", "Province d'emploi"], slip.province, 186, 152, 62);
  sheet.field("29", ["Employment code", "Code d'emploi"], content.employmentCode ?? "", 256, 152, 54);
  sheet.caption(["Exempt", "Exemption"], LEFT, 186, 34);
  sheet.field("28", [], "", LEFT, 186, 19);
  const exemptions: [string[], boolean][] = [
    [["CPP/QPP", "RPC/RRQ"], content.cppExempt],
    [["EI", "AE"], content.eiExempt],
    [["PPIP", "RPAP"], content.qpipExempt],
  ];
  for (const [index, [caption, isExempt]] of exemptions.entries())
    sheet.field("", caption, isExempt ? "X" : "", 62 + index * 42, 186, 30);
}

function drawT4ACodes(sheet: Sheet, { content }: Copy, account: string): void {
  sheet.field(
    "061",
    ["Payer's program account number", "Numéro de compte de programme du payeur"],
    account,
    LEFT,
    118,
    150,
  );
  sheet.field(
    "015",
    ["Payer-offered dental benefits", "Prestations dentaires offertes par le payeur"],
    content.dentalCode ?? "",
    186,
    118,
    124,
  );
  sheet.field("012", SIN_CAPTION, formatSin(content.sin), LEFT, 152, 150);
  sheet.field(
    "013",
    ["Recipient's program account number", "Numéro de compte de programme du bénéficiaire"],
    content.businessNumber,
    186,
    152,
    124,
  );
}

function drawCopy(sheet: Sheet, { heading, year, form, address, forEmployer, amendedIds }: Printing, copy: Copy): void {
  const { slip, content, main, other } = copy;
  const isT4 = form === "T4";
  sheet.tag("heading", () => {
    sheet.text(form, RIGHT, 46, { size: 22, bold: true, right: true });
    for (const [index, title] of TITLES[form].entries())
      sheet.text(title, 324, 34 + index * 11, { size: 8.5, bold: true, width: 212 });
  });
  sheet.block(
    isT4 ? "Employer's name – Nom de l'employeur" : "Payer's name – Nom du payeur",
    [heading.company, ...addressLines(address)],
    LEFT,
    26,
    214,
    66,
  );
  sheet.field("", ["Year", "Année"], String(year), 256, 44, 54);
  sheet.text(MARKS[slip.status === "filed" && amendedIds.has(slip.id) ? "amended" : slip.status] ?? "", 246, 80, {
    size: 8,
    bold: true,
    color: INK.alert,
    width: 72,
  });
  (isT4 ? drawT4Codes : drawT4ACodes)(sheet, copy, forEmployer ? slip.payrollAccount : "");
  const name = content.isBusiness ? content.surname : `${content.surname.toUpperCase()}  ${content.givenName}`;
  sheet.block(
    isT4
      ? "Employee's name and address – Nom et adresse de l'employé"
      : "Recipient's name and address – Nom et adresse du bénéficiaire",
    [name, ...addressLines(content.address), content.country],
    LEFT,
    isT4 ? 212 : 178,
    284,
    isT4 ? 84 : 72,
  );
  for (const [index, [box, ...caption]] of (isT4 ? T4_ROWS : T4A_ROWS).entries()) {
    const value = box === "50" || box === "036" ? content.registration : shownAmount(main, box);
    sheet.field(box, caption, value, 324 + (index % 2) * 136, 71 + Math.floor(index / 2) * (isT4 ? 30.5 : 40), 126);
  }
  const [rows, top] = isT4 ? [2, 324] : [4, 272];
  sheet.caption(["Other information", "Autres renseignements"], LEFT, top + 15, 66);
  for (let index = 0; index < rows * 3; index += 1) {
    const [x, y] = [96 + (index % 3) * 166, top + Math.floor(index / 3) * 25];
    const [box, amount] = other[index] ?? [];
    sheet.field("", ["Box – Case"], box?.box, x, y, 36);
    sheet.field("", ["Amount – Montant"], amount, x + 42, y, 116);
  }
  sheet.text("Protected B when completed – Protégé B une fois rempli", LEFT, 378, { size: 6, color: INK.quiet });
  sheet.text(content.number, RIGHT, 378, { size: 6, color: INK.quiet, right: true });
}

/** Draws the slips. Each employee gets a page with two copies. The employer's are two different slips to a page. */
export async function drawSlips(printing: Printing, progress: Progress, writeChunk?: ChunkWriter): Promise<Buffer> {
  const paper = createPaper(printing.heading, {
    writeChunk,
    password: printing.password,
    taggedFor: printing.slips.length,
  });
  const all = boxesOf(printing.form);
  let drawn = 0;
  for (const [done, slip] of printing.slips.entries()) {
    progress(done, printing.slips.length);
    const content = slip.status === "cancelled" && slip.filed ? slip.filed : slip.content;
    for (const sheet of sheetsOf(content, all).flatMap((each) => (printing.forEmployer ? [each] : [each, each]))) {
      const half = drawn++ % 2;
      if (half === 0) paper.newPage();
      else paper.rule(0, paper.width, COPY_HEIGHT);
      drawCopy(createSheet(paper, half * COPY_HEIGHT), printing, { ...sheet, slip, content });
      if (printing.hasBacks && half === 1) drawBack(paper, printing.form);
      await paper.release();
    }
  }
  return paper.finish();
}
