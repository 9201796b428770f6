import type { Progress } from "../../commands/command.ts";
import { customFields } from "../../company/custom-fields.ts";
import { readEmployee } from "../../employees/records.ts";
import { totalOf } from "../../pay/lines.ts";
import type { Payment } from "../../runs/payments.ts";
import { readPayments } from "../../runs/payments.ts";
import type { Run, RunSnapshot } from "../../runs/run.ts";
import { codeNamer, codeOrder, snapshotOf } from "../../runs/run.ts";
import { totalsAfter } from "../../runs/totals.ts";
import { inLanguage } from "../../store/language.ts";
import type { Store } from "../../store/store.ts";
import { formatDate } from "../../values/dates.ts";
import { formatSin } from "../../values/identifiers.ts";
import { runTitle } from "../../values/run-types.ts";
import type { Language } from "../../values/translate.ts";
import { t } from "../../values/translate.ts";
import type { Paid } from "../paid.ts";
import type { Naming } from "./sections.ts";
import { stubSections } from "./sections.ts";
import type { StubSetUp } from "./set-up.ts";
import { stubSetUp } from "./set-up.ts";
import type { Stub } from "./stub.ts";

const AT_A_TIME = 500;

function namingIn(language: Language, { codeNames, frenchNames }: RunSnapshot): Naming {
  // The starter codes' names are in the catalogue.
  const names = Object.entries(codeNames).map(([code, name]) => [
    code,
    (language === "fr" && frenchNames[code]) || t(name),
  ]);
  return { order: codeOrder(codeNames), nameOf: codeNamer(Object.fromEntries(names)) };
}

function factReader(store: Store, setUp: StubSetUp): (run: Run, payment: Payment) => Stub["facts"] {
  const fields = customFields.read(store).fields.filter(({ key }) => setUp.customFields.includes(key));
  const needsRecord = setUp.sin || setUp.glAccount || setUp.birthDate || fields.length > 0;
  return (run, { employeeId, number, department }) => {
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
      [t("SIN"), setUp.sin && formatSin(record?.sin ?? "")],
      [t("GL account"), setUp.glAccount && record?.glAccount],
      [t("Birth date"), setUp.birthDate && record?.birthDate && formatDate(record.birthDate)],
      ...fields.map(({ key, name }): [string, string | undefined] => [name, record?.custom[key]]),
    ];
    return facts.flatMap(([label, value]): Stub["facts"] => (value ? [[setUp.titles ? label : "", value]] : []));
  };
}

/** The stubs of these payments, in their order. */
export function readStubs(
  store: Store,
  payments: readonly Pick<Paid, "id" | "employeeId" | "run">[],
  progress: Progress,
): Stub[] {
  const setUp = stubSetUp.read(store);
  const factsOf = factReader(store, setUp);
  const stubs = new Map<number, Stub>();
  for (const [run, inRun] of Map.groupBy(payments, (paid) => paid.run)) {
    const snapshot = snapshotOf(store, run);
    const totals = totalsAfter(store, run);
    const namings: Partial<Record<Language, Naming>> = {};
    for (let first = 0; first < inRun.length; first += AT_A_TIME) {
      progress(stubs.size, payments.length);
      for (const whole of readPayments(
        store,
        run.id,
        inRun.slice(first, first + AT_A_TIME).map(({ employeeId }) => employeeId),
      )) {
        const { lines, ...payment } = whole;
        const own = totals.get(payment.employeeId) ?? {};
        const stub = inLanguage(payment.language, (): Stub => {
          const naming = namings[payment.language] ?? namingIn(payment.language, snapshot);
          namings[payment.language] = naming;
          return {
            run,
            company: snapshot.company,
            payment,
            facts: factsOf(run, whole),
            sections: stubSections(lines, own, naming, snapshot, setUp.hiddenAccumulators),
            netToDate: totalOf(own, "net", "net"),
            messages: [...new Set([run.options.message, payment.message])].filter(Boolean),
          };
        });
        stubs.set(payment.id, stub);
      }
    }
  }
  return payments.map(({ id }) => stubs.get(id) as Stub);
}
