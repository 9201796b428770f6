import { fold } from "../../values/text.ts";
import { bareNumber } from "./items.ts";
import { chequeNumberOf } from "./statements/transaction.ts";

interface Line {
  number: string;
  description: string;
}

const FEE = /\b(fees?|charges?|frais|nsf|interest|interets?|penalty|order|commande|printing|impression)\b/;
const BANK_FEE =
  /\b(service|monthly|bank|account|plan|nsf|overdraft|stop payment|transaction) (fees?|charges?)\b|\bfrais (bancaires?|mensuels?|de service|d'administration)\b|^(fees?|frais)\b/;

/** What banks write around the number of a cheque that they have paid. */
const CHEQUE_WORDS = new Set(
  `cheque cheques check chq chk cheq ck cq ch no n nr num number numero serial item encoded clearing cleared inclearing
  paid payment debit dr withdrawal certified cashed payroll pay to effet compensation compense retrait paye paie de du
  encaisse certifie`.split(/\s+/),
);

/** Digits that stand by themselves, and are no part of a date, a time or an amount. */
const LONE_NUMBER = /(?<![\d$]|\d[-/.,:])\d+(?![\d%]|[/.,:]\d|-\d\d?\b| ?\$)/g;

const wordsOf = (text: string): string[] => fold(text).match(/[a-z]+/g) ?? [];

/** Whether the line is one of the bank's own charges, which may mention a cheque or a count but pays none. */
export function isFee({ number, description }: Line): boolean {
  const hasOwnColumn = number !== "" && number !== chequeNumberOf("", description);
  return (hasOwnColumn ? BANK_FEE : FEE).test(fold(description));
}

/** The numbers that may be that of the cheque which a line pays. A bank with no column for it puts it in the description. */
export function possibleNumbers(line: Line): string[] {
  if (isFee(line)) return [];
  return line.number ? [line.number] : (line.description.match(LONE_NUMBER) ?? []).map(bareNumber).filter(Boolean);
}

/** Whether a line says that it is this payee's cheque, or says nothing else. A shop's or a bill's number is no cheque's. */
export function isAboutCheque({ number, description }: Line, payee: string): boolean {
  const own = wordsOf(payee);
  return number !== "" || wordsOf(description).every((word) => CHEQUE_WORDS.has(word) || own.includes(word));
}
