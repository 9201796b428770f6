import { isBuiltIn } from "../../calculation/gross-to-net/built-in-codes.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { STATUTORY_COLUMNS } from "../../calculation/gross-to-net/statutory-columns.ts";
import type { Cents } from "../../values/money.ts";
import { sumOf } from "../../values/money.ts";
import type { CodeFinder } from "../imports/code-finder.ts";
import { squeezed } from "../imports/fields/field.ts";

/** What a register's column can hold, beside a code: its headers, and the deductions of ours that make it up. */
export const FIGURES = {
  Gross: { headers: "gross, gross pay, total gross, gross earnings, total earnings, brut, salaire brut", codes: [] },
  CPP: { headers: "cpp, qpp, cpp/qpp, rpc, rrq, rpc/rrq, employee cpp", codes: STATUTORY_COLUMNS.cpp },
  CPP2: { headers: "cpp2, qpp2, cpp2/qpp2, rpc2, rrq2", codes: STATUTORY_COLUMNS.cpp2 },
  EI: { headers: "ei, ae, employee ei, employment insurance, assurance-emploi", codes: STATUTORY_COLUMNS.ei },
  QPIP: { headers: "qpip, rqap, ppip", codes: STATUTORY_COLUMNS.qpip },
  Tax: {
    headers: "tax, income tax, taxes, total tax, impot, impots",
    codes: [...STATUTORY_COLUMNS.federalTax, ...STATUTORY_COLUMNS.provincialTax],
  },
  "Federal tax": {
    headers: "federal tax, fed tax, federal income tax, impot federal",
    codes: STATUTORY_COLUMNS.federalTax,
  },
  "Provincial tax": {
    headers: "provincial tax, prov tax, quebec tax, impot provincial, impot du quebec",
    codes: STATUTORY_COLUMNS.provincialTax,
  },
  Net: { headers: "net, net pay, take home, salaire net, paie nette", codes: [] },
} satisfies Record<string, { headers: string; codes: readonly string[] }>;

export interface Figure {
  /** One of `FIGURES`, or a code. */
  name: string;
  role: "earning" | "deduction" | "net";
  /** The codes of ours that it adds up. With none, all of its role. */
  codes: readonly string[];
}

export function figureOf(header: string, findCode: CodeFinder): Figure | undefined {
  const isHeader = (each: string): boolean => squeezed(each) === squeezed(header);
  const [name, known] = Object.entries(FIGURES).find(([, { headers }]) => headers.split(", ").some(isHeader)) ?? [];
  if (name && known)
    return { name, role: name === "Gross" ? "earning" : name === "Net" ? "net" : "deduction", codes: known.codes };
  const [earning, deduction] = [findCode("earning", header), findCode("deduction", header)];
  if (earning) return { name: earning, role: "earning", codes: [earning] };
  return deduction ? { name: deduction, role: "deduction", codes: [deduction] } : undefined;
}

/** Our amount for a figure. A deduction's code with no employee's part stands for the benefit. */
export function ourAmount({ role, codes }: Figure, lines: readonly PayLine[]): Cents {
  const own = lines.filter(({ code }) => codes.length === 0 || codes.includes(code));
  const isBenefit =
    role === "deduction" && !codes.some(isBuiltIn) && !own.some((line) => line.role === role && line.amount !== 0);
  return sumOf(own, (line) =>
    (isBenefit ? line.role === "employer" || line.role === "earning" : line.role === role) ? line.amount : 0,
  );
}
