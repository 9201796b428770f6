import type { PayLine, Role } from "../../../calculation/gross-to-net/lines.ts";
import { payLine, totalOf } from "../../../calculation/gross-to-net/lines.ts";
import type { Progress } from "../../../platform/commands/command.ts";
import { inLanguage } from "../../../platform/store/language.ts";
import type { Store } from "../../../platform/store/store.ts";
import { readPaymentsWithoutLines } from "../../../processing/payments/payments.ts";
import type { Run, RunSnapshot } from "../../../processing/payments/run.ts";
import { codeNamer, codeOrder, snapshotOf } from "../../../processing/payments/run.ts";
import { totalsAfter } from "../../../processing/payments/totals.ts";
import { readStubFacts } from "../../../processing/proposals/stub-facts.ts";
import { starterCodes } from "../../../records/codes/starters.ts";
import { customFields } from "../../../records/company/custom-fields.ts";
import { readEmployee } from "../../../records/employees/records.ts";
import { formatDate } from "../../../values/dates.ts";
import { shownHours } from "../../../values/hours.ts";
import { formatSin } from "../../../values/identifiers.ts";
import type { Cents } from "../../../values/money.ts";
import { runTitle } from "../../../values/run-types.ts";
import type { Language } from "../../../values/translate.ts";
import { t } from "../../../values/translate.ts";
import type { Paid } from "../paid.ts";
import type { Naming } from "./sections.ts";
import { stubSections } from "./sections.ts";
import type { StubSetUp } from "./set-up.ts";
import { stubSetUp } from "./set-up.ts";
import type { PackedStub, Stub } from "./stub.ts";

type PackedLine = [role: Role, code: string, amount: Cents, ticks: number, rate: string | null];

const PACKED_LINES = `SELECT json_group_array(json_array(role, code, amount, ticks, rate) ORDER BY position)
  FROM lines WHERE paymentId = ? AND role <> 'base'`;

const unpackLines = (json: string): PayLine[] =>
  (JSON.parse(json) as PackedLine[]).map(([role, code, amount, ticks, rate]) =>
    payLine(role, code, amount, { ticks, rate }),
  );

export function namingIn(
  language: Language,
  { codeNames, frenchNames }: Pick<RunSnapshot, "codeNames" | "frenchNames">,
): Naming {
  const startersIn = (each: Language) =>
    new Map(inLanguage(each, () => starterCodes(undefined)).map(({ code, name }) => [code, name]));
  const [own, other] = [startersIn(language), startersIn(language === "fr" ? "en" : "fr")];
  // A starter code that has not been renamed has its name in both languages.
  const names = Object.entries(codeNames).map(([code, name]) => [
    code,
    (language === "fr" && frenchNames[code]) || (other.get(code) === name ? own.get(code) : name),
  ]);
  return { order: codeOrder(codeNames), nameOf: codeNamer(Object.fromEntries(names)) };
}

function factReader(store: Store, setUp: StubSetUp): (run: Run, payment: Stub["payment"]) => Stub["facts"] {
  const fields = customFields.read(store).fields.filter(({ key }) => setUp.customFields.includes(key));
  const needsRecord = setUp.sin || setUp.glAccount || setUp.birthDate || fields.length > 0;
  return (run, { id, employeeId, number, department }) => {
    const { position, salaryTicks = 0, sickDaysLeft = null, substituteDaysOwed = 0 } = readStubFacts(store, id) ?? {};
    const record = needsRecord ? readEmployee(store, employeeId) : undefined;
    const facts: [string, string | false | null | undefined][] = [
      [t("Pay date"), formatDate(run.payDate)],
      [
        setUp.period ? t("Period") : "",
        t("{{start}} to {{end}}", { start: formatDate(run.periodStart), end: formatDate(run.periodEnd) }),
      ],
      [t("Run"), runTitle(run)],
      [t("Employee"), setUp.employeeNumber && number],
      [t("Department"), department],
      [t("Position"), position],
      [t("Salary hours"), salaryTicks > 0 && shownHours(salaryTicks)],
      [t("Sick days left"), setUp.titles && sickDaysLeft !== null && String(sickDaysLeft)],
      [t("Days off owed"), setUp.titles && substituteDaysOwed > 0 && String(substituteDaysOwed)],
      [t("SIN"), setUp.sin && formatSin(record?.sin ?? "")],
      [t("GL account"), setUp.glAccount && record?.glAccount],
      [t("Birth date"), setUp.birthDate && record?.birthDate && formatDate(record.birthDate)],
      ...fields.map(({ key, name }): [string, string | undefined] => [name, record?.custom[key]]),
    ];
    return facts.flatMap(([label, value]): Stub["facts"] => (value ? [[setUp.titles ? label : "", value]] : []));
  };
}

/** The stubs of these payments, in their order. */
export function readPackedStubs(
  store: Store,
  payments: readonly Pick<Paid, "id" | "employeeId" | "run">[],
  progress: Progress,
): PackedStub[] {
  const setUp = stubSetUp.read(store);
  const factsOf = factReader(store, setUp);
  const linesOf = store.statement(PACKED_LINES).pluck();
  const stubs = new Map<number, PackedStub>();
  for (const [run, inRun] of Map.groupBy(payments, (paid) => paid.run)) {
    const snapshot = snapshotOf(store, run);
    const totals = totalsAfter(store, run);
    const namings: Partial<Record<Language, Naming>> = {};
    for (const payment of readPaymentsWithoutLines(
      store,
      run.id,
      inRun.map(({ employeeId }) => employeeId),
    )) {
      progress(stubs.size, payments.length);
      const { id, employeeId, language, message } = payment;
      const lines = linesOf.get(id) as string;
      const facts = inLanguage(language, () => factsOf(run, payment));
      const unpack = (): Stub =>
        inLanguage(language, () => {
          const own = totals.get(employeeId) ?? {};
          namings[language] ??= namingIn(language, snapshot);
          return {
            run,
            company: snapshot.company,
            payment,
            facts,
            sections: stubSections(unpackLines(lines), own, namings[language], snapshot, setUp.hiddenAccumulators),
            netToDate: totalOf(own, "net", "net"),
            messages: [...new Set([run.options.message, message])].filter(Boolean),
          };
        });
      stubs.set(id, { payment, unpack });
    }
  }
  return payments.map(({ id }) => stubs.get(id) as PackedStub);
}

export const readStubs = (...choice: Parameters<typeof readPackedStubs>): Stub[] =>
  readPackedStubs(...choice).map((stub) => stub.unpack());
