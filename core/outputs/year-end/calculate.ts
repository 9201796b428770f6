import { pensionMonthsOf } from "../../calculation/gross-to-net/employment.ts";
import { overlaps, spellsOf } from "../../calculation/gross-to-net/spells.ts";
import type { Progress } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { lastOrderIn } from "../../processing/payments/as-paid.ts";
import { readPastCodes } from "../../records/codes/past-codes.ts";
import { eachEmployee } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { Cents } from "../../values/money.ts";
import { cents, lesser, ZERO } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { Box, SlipForm } from "./boxes.ts";
import { readBoxes } from "./boxes.ts";
import { datedBases, editionOfYear, inDateOrder, withinCeiling } from "./ceilings.ts";
import type { YearItem } from "./mapping.ts";
import { itemsOfYear, reportedAmounts } from "./mapping.ts";
import type { Membership } from "./members.ts";
import { membershipAt, membershipInYear } from "./members.ts";
import type { PensionTerms } from "./pension.ts";
import { isDefinedBenefit, pensionAdjustments, plansInForce } from "./pension.ts";
import type { YearSetUp } from "./set-up.ts";
import { readYearSetUp } from "./set-up.ts";
import type { Boxes, CalculatedSlip, SlipBasis, SlipContent } from "./slip.ts";
import { BLANK_SLIP, withoutEmptyBoxes } from "./slip.ts";
import { DERIVED, readSlipTotals, type SlipTotals } from "./slip-totals.ts";

interface YearTerms extends PensionTerms {
  items: YearItem[];
  boxes: Map<string, Box>;
  setUp: YearSetUp;
  /** The members by today's groups and records, which a slip only mentions. */
  membersToday: Membership;
}

/** An employee's dental code (box 45). It goes by December 31, so someone who has left by then has no access. */
function dentalCodeOf(
  { year, dentalCode, dentalGroups }: YearSetUp,
  members: Membership,
  employee: Employee,
): SlipContent["dentalCode"] {
  const lastDay = `${year}-12-31`;
  const spells = spellsOf(employee);
  const hasLeft =
    spells.some(({ to }) => to !== null && to < lastDay) && !spells.some((spell) => overlaps(spell, lastDay, lastDay));
  return (
    dentalGroups.find(({ groupId }) => members.isInGroup(groupId, employee))?.dentalCode ?? (hasLeft ? "1" : dentalCode)
  );
}

/** Says so if the employee's slips would differ by today's groups and plans. */
function membershipDoubts({ setUp, members, membersToday }: YearTerms, employee: Employee): string[] {
  const hasMoved =
    dentalCodeOf(setUp, members, employee) !== dentalCodeOf(setUp, membersToday, employee) ||
    setUp.plans.some(
      (plan) =>
        isDefinedBenefit(plan) && members.isInPlan(plan.code, employee) !== membersToday.isInPlan(plan.code, employee),
    );
  return hasMoved
    ? [
        t(
          "Their dental group or pension plan has changed since the year's last pay, and this slip has not. If the change belongs to this year, save the year's dental codes or plans again.",
        ),
      ]
    : [];
}

/**
 * The amounts in each box. Box 14 and box A start from what was taxed at the time, and move only for what is mapped
 * otherwise.
 */
function placedAmounts({ items, boxes }: YearTerms, slipTotals: SlipTotals, inQuebec: boolean): Boxes {
  const income = inQuebec ? "A" : "14";
  const placed: Boxes = inQuebec
    ? {
        A: slipTotals.amount("base", "quebecTaxable", "lumpSum", "quebecLumpSum"),
        "L-9": slipTotals.amount("base", "optionDeductionQuebec"),
        "G-1": slipTotals.amount("base", "benefitWithoutQpp"),
      }
    : { "14": slipTotals.amount("base", "taxable", "lumpSum"), "39": slipTotals.amount("base", "optionDeduction") };
  const add = (box: string, amount: Cents): void => {
    placed[box] = cents((placed[box] ?? 0) + amount);
  };
  for (const [item, amount] of reportedAmounts(items, (role, code) => slipTotals.amount(role, code), inQuebec)) {
    if (amount === 0) continue;
    if (inQuebec ? item.isTaxedInQuebec : item.isTaxed) add(income, cents(-amount));
    const box = boxes.get(inQuebec ? item.quebecBox : item.box);
    for (const each of box ? [box.box, ...box.within] : []) add(each, amount);
  }
  return placed;
}

function slipsOfEmployee(
  store: Store,
  terms: YearTerms,
  employee: Employee,
  unordered: SlipTotals[],
): CalculatedSlip[] {
  const { year, edition } = terms;
  const dated = unordered.length > 1 ? datedBases(store, year, employee.id) : [];
  const totalsBySlip = inDateOrder(unordered, dated);
  const insurable = withinCeiling(totalsBySlip, dated, "insurable", edition.ei.maxInsurable);
  const pensionable = withinCeiling(totalsBySlip, dated, "pensionable", edition.cpp.yampe);
  const qpipInsurable = withinCeiling(totalsBySlip, dated, "qpipInsurable", edition.qpip.maxInsurable);
  const pensions = pensionAdjustments(terms, employee, totalsBySlip);
  const { number, surname, givenName, sin, address } = employee;
  const person = { ...BLANK_SLIP, number, surname, givenName, sin, address };
  const dentalCode = dentalCodeOf(terms.setUp, terms.members, employee);
  const slips: CalculatedSlip[] = [];
  const t4as = new Map<string, Boxes>();
  const add = (
    form: SlipForm,
    province: string,
    payrollAccount: string,
    content: Partial<SlipContent>,
    basis: SlipBasis = {},
  ): void => {
    const boxes = withoutEmptyBoxes(content.boxes ?? {});
    if (Object.keys(boxes).length > 0)
      slips.push({
        form,
        employeeId: employee.id,
        province,
        payrollAccount,
        calculated: { ...person, ...content, boxes },
        basis,
      });
  };

  for (const [order, slipTotals] of totalsBySlip.entries()) {
    const { province, payrollAccount } = slipTotals;
    const withheld = (...codes: string[]): Cents => slipTotals.amount("deduction", ...codes);
    const { amount: adjustment = ZERO, registration = "", working = [], doubts = [] } = pensions[order] ?? {};
    const t4aTax = slipTotals.amount(DERIVED, "t4aTax");
    const t4a = t4as.get(payrollAccount) ?? {};
    t4as.set(payrollAccount, t4a);
    const boxes: Boxes = {
      "16": withheld("cpp"),
      "16A": withheld("cpp2"),
      "17": withheld("qpp"),
      "17A": withheld("qpp2"),
      "18": withheld("ei", "eiQuebec"),
      "22": cents(withheld("federalTax", "provincialTax") - t4aTax),
      "24": insurable[order] ?? ZERO,
      "26": pensionable[order] ?? ZERO,
      "52": adjustment,
      "55": withheld("qpip"),
      "56": qpipInsurable[order] ?? ZERO,
      "27": slipTotals.amount("employer", "cpp"),
      "27A": slipTotals.amount("employer", "cpp2"),
      "19": slipTotals.amount("employer", "ei", "eiQuebec"),
    };
    for (const [box, amount] of Object.entries({ ...placedAmounts(terms, slipTotals, false), "022": t4aTax })) {
      if (terms.boxes.get(box)?.form === "T4A") t4a[box] = cents((t4a[box] ?? 0) + amount);
      else boxes[box] = amount;
    }
    // Exempt means for the whole slip: it has income, and none of it ever counted.
    const isExempt = (base: string, ...codes: string[]): boolean =>
      Boolean(boxes["14"] || boxes["71"]) && slipTotals.amount("base", base) === 0 && withheld(...codes) === 0;
    add(
      "T4",
      province,
      payrollAccount,
      {
        boxes,
        dentalCode,
        registration,
        cppExempt: isExempt("pensionable", "cpp", "qpp"),
        eiExempt: isExempt("insurable", "ei", "eiQuebec"),
        qpipExempt: province === "QC" && isExempt("qpipInsurable", "qpip"),
      },
      {
        order,
        pensionMonths: pensionMonthsOf({ ...employee, province }, `${year}-12-31`).months,
        exemption: slipTotals.amount("base", "cppExemption"),
        isExemptionPartial:
          slipTotals.amount(DERIVED, "pensionable") > 0 && slipTotals.amount(DERIVED, "cppExemption") === 0,
        pensionWorking: working.join("; "),
        doubts: [...doubts, ...membershipDoubts(terms, employee)],
      },
    );
    if (province !== "QC") continue;
    add("RL-1", province, payrollAccount, {
      boxes: {
        ...placedAmounts(terms, slipTotals, true),
        BA: withheld("qpp"),
        BB: withheld("qpp2"),
        C: withheld("ei", "eiQuebec"),
        E: withheld("quebecTax"),
        G: lesser(
          slipTotals.amount("base", "pensionable"),
          withheld("qpp2") > 0 ? edition.qpp.yampe : edition.qpp.ympe,
        ),
        H: withheld("qpip"),
        I: qpipInsurable[order] ?? ZERO,
      },
    });
  }
  for (const [payrollAccount, boxes] of t4as)
    add(
      "T4A",
      "",
      payrollAccount,
      { boxes, dentalCode: boxes["016"] ? dentalCode : null },
      boxes["106"]
        ? {
            doubts: [
              t("A death benefit is reported to whoever received it. Put their name, SIN and address on this slip."),
            ],
          }
        : {},
    );
  return slips;
}

/** A year's slips from its posted pay, which goes by pay date. */
export function calculateSlips(store: Store, year: number, progress: Progress): CalculatedSlip[] {
  const setUp = readYearSetUp(store, year);
  const codes = readPastCodes(store)(lastOrderIn(store, year));
  const items = itemsOfYear(store, year, setUp.placements);
  const totalsBySlip = readSlipTotals(store, year, items);
  const { employeeIds } = totalsBySlip;
  if (employeeIds.length === 0) return [];
  const terms = {
    year,
    codes,
    items,
    boxes: readBoxes(),
    edition: editionOfYear(store, year),
    plans: plansInForce(setUp, items),
    setUp,
    members: membershipInYear(store, year),
    membersToday: membershipAt(store, year, Infinity),
  };
  const slips: CalculatedSlip[] = [];
  let done = 0;
  for (const employee of eachEmployee(store, employeeIds)) {
    progress(done++, employeeIds.length);
    slips.push(...slipsOfEmployee(store, terms, employee, totalsBySlip.of(employee.id)));
  }
  return slips;
}
