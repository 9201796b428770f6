import { PAYING, paidBefore } from "../../administration/backups/sent.ts";
import type { Context } from "../../platform/commands/command.ts";
import { codesOf, undrawableLetter } from "../../platform/documents/formats/fonts.ts";
import { inLanguage } from "../../platform/store/language.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Run } from "../../processing/payments/run.ts";
import { readCompany } from "../../records/company/company.ts";
import { makesTestFilesOnly } from "../../records/company/practice.ts";
import { readEmployee } from "../../records/employees/records.ts";
import { addressLines } from "../../values/address.ts";
import { ZERO } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { currentLanguage, t } from "../../values/translate.ts";
import type { Paid } from "../reports/paid.ts";
import { readStubs } from "../reports/stubs/read.ts";
import { stubSetUp } from "../reports/stubs/set-up.ts";
import type { Stub } from "../reports/stubs/stub.ts";
import type { ChequeForm } from "./face.ts";
import type { ChequeJob } from "./pdf.ts";
import type { ChequeSetUp } from "./set-up.ts";
import { chequeSetUp } from "./set-up.ts";

/** A number, and the payment that is printed on its form. */
export interface Numbered {
  number: number;
  paid: Paid;
}

type Payee = Pick<Stub["payment"], "givenName" | "surname" | "address">;

function payeeLines(store: Store, employeeId: number, payee: Payee, { creditToBank }: ChequeSetUp): string[] {
  const name = `${payee.givenName} ${payee.surname}`.trim();
  const [account] = creditToBank ? readEmployee(store, employeeId).bankAccounts : [];
  if (!account?.bank) return [name, ...addressLines(payee.address)];
  return [
    account.bank,
    t("For the account of {{name}}", { name }),
    `${account.institution}-${account.transit}-${account.account}`,
  ];
}

/**
 * The payee as the payment has it. A posted payment never changes, so if that cannot be drawn, the employee's record is
 * used: it can be put right. Refusing here undoes the numbering.
 */
function drawablePayee(store: Store, { payment }: Stub, setUp: ChequeSetUp): string[] {
  const asPaid = payeeLines(store, payment.employeeId, payment, setUp);
  if (!undrawableLetter(asPaid.join(" "))) return asPaid;
  const employee = readEmployee(store, payment.employeeId);
  const asNow = payeeLines(store, employee.id, employee, setUp);
  const letter = undrawableLetter(asNow.join(" "));
  if (!letter) return asNow;
  throw new Refusal(
    "invalid",
    t(
      "The cheque for {{name}} cannot be printed: no font has “{{letter}}” ({{code}}). Write the name, address and bank without it in the employee's record, then print again. No cheque number was used.",
      {
        name: `${employee.givenName} ${employee.surname}`.trim(),
        letter,
        code: codesOf(letter),
      },
    ),
  );
}

/** The company as the run has it, or as it is now if that cannot be drawn. */
function drawableCompany(store: Store, asPaid: ChequeForm["company"]): ChequeForm["company"] {
  const letterIn = ({ name, address }: ChequeForm["company"]) =>
    undrawableLetter([name, ...addressLines(address)].join(" "));
  if (!letterIn(asPaid)) return asPaid;
  const asNow = readCompany(store);
  const letter = letterIn(asNow);
  if (!letter) return asNow;
  throw new Refusal(
    "invalid",
    t(
      "Cheques cannot be printed: no font has “{{letter}}” ({{code}}). Write the company's name and address without it, then print again. No cheque number was used.",
      { letter, code: codesOf(letter) },
    ),
  );
}

export function chequeJob({ store, progress }: Context, run: Run, numbered: readonly Numbered[]): ChequeJob {
  const setUp = chequeSetUp.read(store);
  const isPractice = makesTestFilesOnly(store);
  const stubs = readStubs(
    store,
    numbered.map(({ paid }) => paid),
    progress,
  );
  const forms = numbered.map(({ number }, index): ChequeForm => {
    const stub = stubs[index] as Stub;
    const language = setUp.language === "employee" ? stub.payment.language : setUp.language;
    const amount = stub.payment.cheque > 0 && !isPractice ? stub.payment.cheque : null;
    return {
      number,
      company: setUp.companyName ? drawableCompany(store, stub.company) : stub.company,
      date: run.payDate,
      amount,
      language,
      stub,
      payee: inLanguage(language, () => drawablePayee(store, stub, setUp)),
    };
  });
  const payees = numbered.flatMap(({ paid }) => (paid.cheque > 0 ? paid.number : []));
  const warning = paidBefore(store, PAYING, run.id, payees).join(" ") || null;
  return { title: t("Cheques {{run}}", { run: run.name }), forms, setUp, stubSetUp: stubSetUp.read(store), warning };
}

/** A test page to print on plain paper and hold against the cheque stock. */
export function alignmentJob({ store, today }: Context, setUp: ChequeSetUp): ChequeJob {
  const form: ChequeForm = {
    number: 0,
    company: readCompany(store),
    date: today,
    amount: ZERO,
    language: setUp.language === "employee" ? currentLanguage() : setUp.language,
    payee: [t("VOID. This is not a cheque."), t("Street address"), t("City")],
  };
  return {
    title: t("Cheque alignment"),
    forms: setUp.stock === "three" ? [form, form, form] : [form],
    setUp,
    stubSetUp: stubSetUp.read(store),
    outlined: true,
  };
}
