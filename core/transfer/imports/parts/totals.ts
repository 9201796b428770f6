import { placedOn } from "../../../calculation/gross-to-net/employment.ts";
import { compensationClassOf } from "../../../calculation/gross-to-net/levy-lines.ts";
import { NO_OVERRIDES } from "../../../calculation/gross-to-net/terms.ts";
import { balanceWarnings } from "../../../calculation/plausibility/balances.ts";
import { changeProblems, openingProblems } from "../../../processing/adjustments/changes.ts";
import { adjustmentLines } from "../../../processing/adjustments/lines.ts";
import { adjustmentPlan, postAdjustmentRun } from "../../../processing/adjustments/run.ts";
import { payeeOf } from "../../../processing/payments/payments.ts";
import { codeNamer } from "../../../processing/payments/run.ts";
import { payrollOf, readHistories } from "../../../processing/runs/pay-history.ts";
import { readRunTerms } from "../../../processing/runs/terms.ts";
import { readCompany } from "../../../records/company/company.ts";
import { aboutEmployee } from "../../../records/employees/naming.ts";
import { byNumber } from "../../../records/employees/records.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import { yearOf } from "../../../values/dates.ts";
import { fromTicks } from "../../../values/hours.ts";
import { cents, formatAmount, sumOf, ZERO } from "../../../values/money.ts";
import type { Province } from "../../../values/province.ts";
import { t } from "../../../values/translate.ts";
import { totalFields } from "../fields/totals.ts";
import type { Row } from "../rows.ts";
import { refuseCell } from "../rows.ts";
import type { Held, HeldTotal } from "./earlier-balances.ts";
import { readHeld, warnOfGivenBases, withinGross } from "./earlier-balances.ts";
import { figureReader } from "./figures.ts";
import type { GivenFigure } from "./given-figure.ts";
import { usualOpeningDate } from "./opening-date.ts";
import type { Part, Pass, Saved } from "./part.ts";
import { importReason, recordForUndo, repeatGuard, usesAny } from "./part.ts";
import { payrollAccountOf } from "./personal.ts";
import { lessElsewhere, wholeYear, withTaxSplit } from "./whole-year.ts";

/** An employee's figures in one province and under one payroll account. */
interface Entry {
  employee: Employee;
  figures: GivenFigure[];
  /** The file gives the province or account; otherwise they are taken from the employee's record. */
  isPlaced: boolean;
}

const isRunning = (role: string): boolean => role === "accrual" || role === "arrears";

/**
 * The figures without gross and net, which only check the others. With no earning beside it, gross is the employee's
 * usual earning.
 */
function withoutChecks({ employee, figures }: Entry, pass: Pass, earlier: readonly HeldTotal[]): GivenFigure[] {
  const [gross, net] = ["gross", "net"].map((code) => figures.find((figure) => figure.code === code));
  const rest = figures.filter((figure) => figure !== gross && figure !== net);
  const amountsOf = (role: string): GivenFigure[] =>
    rest.filter((figure) => figure.role === role && figure.unit === "amount");
  const sum = (role: string): number => sumOf(amountsOf(role), ({ quantity }) => quantity);
  const isGrossAlone = amountsOf("earning").length === 0;
  if (gross && isGrossAlone) rest.push({ ...gross, role: "earning", code: employee.earnings[0]?.code ?? "SALARY" });
  else if (gross && gross.quantity !== sum("earning")) {
    pass.reject(gross.line, {
      field: gross.at,
      message: t("The earnings add up to {{sum}}, not to this gross. Look for a column that was left out.", {
        sum: formatAmount(sum("earning")),
      }),
    });
  }
  const { commission, federalMethod } = employee.tax;
  if (
    (commission || federalMethod.kind === "salesperson") &&
    amountsOf("earning").length > 0 &&
    !rest.some(({ code }) => code === "cppExemption")
  ) {
    pass.warn(
      t(
        "The CPP exemption of those on commission goes by days. Give their “Basic exemption used”, or they get it twice.",
      ),
    );
  }
  if (net && net.quantity !== sum("earning") - sum("deduction")) {
    pass.warn(
      t(
        "For some employees, earnings less deductions are not the net pay in the file. Look for a column that was left out.",
      ),
    );
  }
  return gross && gross.mode !== "add" ? withinGross(rest, gross, isGrossAlone, earlier) : rest;
}

/** Opening balances and the balances of accumulators, all in one run that is neither journalised nor owed. */
export function totalsPart(pass: Pass): Part {
  const { context, layout } = pass;
  const { store } = context;
  const company = readCompany(store);
  const [figuresOf, refuseRepeat] = [figureReader(pass), repeatGuard()];
  const nameOf = codeNamer({});
  const entries = new Map<string, Entry>();
  let date = pass.date;
  let onFile: Map<number, HeldTotal[]> | undefined;
  let post = (): Saved => ({});

  function take(row: Row, own: Employee): void {
    const asOf = pass.date ? undefined : row.text("asOf");
    date ??= asOf ?? usualOpeningDate(store, usesAny(pass, totalFields()));
    if (asOf && yearOf(asOf) !== yearOf(date))
      refuseCell(
        row,
        "asOf",
        t("One file holds the balances of one year, and this one's are for {{year}}.", { year: yearOf(date) }),
      );
    const placed = placedOn(own, date);
    const province = (row.text("paidIn") as Province | undefined) ?? placed.province;
    const account = payrollAccountOf(row, "paidUnder", company);
    const employee = { ...placed, province, payrollAccount: account === undefined ? own.payrollAccount : account };
    if (![own, ...own.moves].some((place) => place.province === province)) {
      pass.warn(
        t("Some balances are for another province than the employee's. They will have a slip for each province."),
      );
    }
    const key = `${employee.id} ${province} ${employee.payrollAccount}`;
    // GrandMaster's totals are an employee's whole year, wherever it was earned.
    const isWholeYear = layout.kind === "mixed" && row.text("paidIn") === undefined && account === undefined;
    if (isWholeYear) onFile ??= readHeld(store, yearOf(date), false);
    const figures = figuresOf(row, province, isWholeYear ? (onFile?.get(employee.id) ?? []) : undefined);
    for (const { role, code, unit, quantity, mode } of figures) {
      // A balance that runs on belongs to no province, so an employee's other rows may show it as zero.
      if (mode !== "add" && (quantity !== 0 || !isRunning(role)))
        refuseRepeat(row, `${isRunning(role) ? employee.id : key} ${role} ${code} ${unit}`, "number");
    }
    const entry = entries.get(key) ?? {
      employee,
      figures: [],
      isPlaced: row.text("paidIn") !== undefined || account !== undefined,
    };
    entry.figures.push(...figures);
    entries.set(key, entry);
  }

  function check(): void {
    if (!date) return;
    const plan = adjustmentPlan(store, "opening", date, importReason(pass));
    const run = readRunTerms(store, plan);
    const sorted = [...entries.values()].sort((a, b) => byNumber(a.employee, b.employee));
    const histories = readHistories(
      store,
      plan,
      sorted.map(({ employee }) => employee.id),
    );
    const [opening, all] = [readHeld(store, yearOf(date), true), onFile ?? readHeld(store, yearOf(date), false)];
    const filled = new Set(
      sorted.flatMap(({ employee, figures }) =>
        figures.flatMap(({ role, code, quantity }) =>
          isRunning(role) && quantity !== 0 ? `${employee.id} ${role} ${code}` : [],
        ),
      ),
    );
    const payments = sorted.flatMap((entry, index) => {
      context.progress(index, sorted.length);
      const { employee } = entry;
      const payrollAccount = run.payrollAccount(employee.payrollAccount).number;
      const totals = new Map<string, Held & { figure: GivenFigure }>();
      const isHere = (total: HeldTotal): boolean =>
        total.province === employee.province && total.payrollAccount === payrollAccount;
      const earlier = opening.get(employee.id) ?? [];
      const elsewhere = earlier.find((total) => total.role === "earning" && total.amount !== 0 && !isHere(total));
      const isWholeYear = layout.kind === "mixed" && !entry.isPlaced;
      if (elsewhere && !entry.isPlaced && !isWholeYear && entry.figures.some(({ role }) => !isRunning(role))) {
        const message = t(
          "This employee has opening balances in {{province}}, under {{account}}, which these would add to. Undo that import, or give the file a Province column.",
          { province: elsewhere.province, account: elsewhere.payrollAccount },
        );
        pass.reject(entry.figures[0]?.line ?? 0, { field: "", message });
      }
      const held = layout.kind === "opening-balances" ? earlier : (all.get(employee.id) ?? []);
      const away = isWholeYear ? held.filter((total) => !isRunning(total.role) && !isHere(total)) : [];
      const provincial = held.find((total) => total.code === "provincialTax" && isHere(total))?.amount ?? 0;
      const given = withoutChecks(entry, pass, earlier.filter(isHere)).map((figure) => lessElsewhere(figure, away));
      for (const { line, at, quantity } of given.filter(
        (figure) => figure.quantity < 0 && wholeYear(away, figure) > 0,
      )) {
        const message = t(
          "This total for the year is {{amount}} less than is on file for other provinces or payroll accounts.",
          { amount: formatAmount(-quantity) },
        );
        pass.reject(line, { field: at, message });
      }
      for (const figure of withTaxSplit(given, provincial)) {
        const { role, code, unit, quantity, line } = figure;
        const running = `${employee.id} ${role} ${code}`;
        if (isRunning(role) && quantity === 0 && filled.size === filled.add(running).size) continue;
        const mode = figure.mode ?? (layout.kind === "opening-balances" ? "opening" : "replace");
        const before =
          (mode === "opening" ? opening : all)
            .get(employee.id)
            ?.find((held) => held.role === role && held.code === code && (isRunning(role) || isHere(held)))?.[unit] ??
          0;
        const change = mode === "add" ? quantity : quantity - before;
        const total = totals.get(`${role} ${code}`) ?? { figure, amount: ZERO, ticks: 0 };
        if (unit === "ticks") total.ticks += change;
        else total.amount = cents(total.amount + change);
        totals.set(`${role} ${code}`, total);
        if (change === 0) continue;
        const text = (value: number): string =>
          unit === "ticks" ? t("{{hours}} hours", { hours: fromTicks(value) }) : formatAmount(value);
        const name = { name: nameOf(code) };
        const what =
          role === "employer"
            ? t("{{name}}, employer", name)
            : role === "arrears"
              ? t("{{name}}, arrears", name)
              : name.name;
        pass.count(line, before === 0 ? "added" : "changed");
        pass.show(line, employee, () => [[what, before === 0 ? "" : text(before), text(before + change)]]);
      }
      const listed = [...totals.values()];
      if (!listed.some(({ amount, ticks }) => amount || ticks)) return [];
      const changes = listed.map(({ figure: { role, code }, amount, ticks }) => ({
        role,
        code,
        amount: cents(amount),
        hours: ticks ? fromTicks(ticks) : null,
      }));
      warnOfGivenBases(pass, changes, earlier.filter(isHere));
      const basis = {
        run,
        employee,
        keyed: [],
        overrides: NO_OVERRIDES,
        backPay: [],
        history: histories.of(employee),
      };
      for (const { field, message } of changeProblems(basis, changes, "")) {
        const { line, at } = (listed[Number(field.split(".")[1])] as (typeof listed)[number]).figure;
        pass.reject(line, { field: at, message });
      }
      for (const { message } of openingProblems(basis, changes, ""))
        pass.reject(entry.figures[0]?.line ?? 0, { field: "", message });
      const lines = adjustmentLines(basis, changes, false);
      for (const warning of balanceWarnings(basis, lines)) context.warn(aboutEmployee(employee, warning));
      histories.count(employee.province, payrollOf(employee.province, lines));
      return {
        payee: payeeOf(employee, {
          payrollAccount,
          compensationClass: compensationClassOf(run.levies, employee)?.code ?? null,
        }),
        lines,
      };
    });
    post = () => {
      for (const { payee } of payments) recordForUndo(pass, payee.employeeId, "totals");
      return payments.length > 0 ? { run: postAdjustmentRun(context, plan, run.ledger, payments) } : {};
    };
  }

  return { take, check, save: () => post() };
}
