import type { Edition } from "../../calculation/statutory/edition.ts";
import type { Report } from "../../platform/documents/report.ts";
import { column } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Cents } from "../../values/money.ts";
import { atLeastZero, cents, greater, lesser, scale, sumOf, times, ZERO } from "../../values/money.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { editionOfYear } from "./ceilings.ts";
import { yearHeading } from "./heading.ts";
import type { Slip } from "./slip.ts";
import { boxTotal, isInForce } from "./slip.ts";
import { currentSlips } from "./slips.ts";

/**
 * The difference that is not reported. Rounding pay by pay stays well within it; the CRA's own tolerance is not
 * published.
 */
const TOLERANCE = 100;

export const PIER_PLANS = ["cpp", "cpp2", "ei", "qpip"] as const;

export interface PierLine {
  employeeId: number | null;
  key: (typeof PIER_PLANS)[number];
  /** A slip of theirs was edited or added by hand, so the difference may be only on paper. */
  isEdited: boolean;

  number: string;
  name: string;
  plan: string;
  months: number | null;
  earnings: Cents;
  withheld: Cents;
  due: Cents;
  /** What is due with the whole year's exemption, as the CRA works it from the slip. */
  dueOnYear: Cents | null;
  /** What was withheld less what was due. Below zero, too little was withheld. */
  difference: Cents;
}

/** The CPP or QPP that is due on each slip. Both plans share one ceiling, which the slips use up in date order. */
function firstTier(
  slips: readonly Slip[],
  edition: Edition,
  months: number,
  exemptionOf: (slip: Slip, left: Cents) => Cents,
): Cents {
  let exemptionLeft: Cents = scale(edition.cpp.basicExemption, months, 12);
  let room = scale(edition.cpp.ympe, months, 12) - exemptionLeft;
  return sumOf(slips, (slip) => {
    const earnings = boxTotal([slip], "26");
    const exemption = Math.min(earnings, exemptionOf(slip, exemptionLeft));
    const contributory = atLeastZero(Math.min(room, earnings - exemption));
    exemptionLeft = atLeastZero(exemptionLeft - exemption);
    room -= contributory;
    return times(contributory, (slip.province === "QC" ? edition.qpp : edition.cpp).rate);
  });
}

function linesOf(slips: Slip[], edition: Edition): PierLine[] {
  const [{ content, employeeId }] = slips as [Slip];
  const months = Math.max(...slips.map(({ basis }) => basis.pensionMonths ?? 12));
  const inQuebec = slips.filter(({ province }) => province === "QC");
  const pension =
    inQuebec.length === 0
      ? [t("CPP"), t("CPP2")]
      : inQuebec.length === slips.length
        ? [t("QPP"), t("QPP2")]
        : [t("CPP/QPP"), t("CPP2/QPP2")];
  const line = (
    key: PierLine["key"],
    plan: string | undefined,
    earningsBox: string,
    boxes: string[],
    due: Cents,
    more: Partial<PierLine> = {},
  ): PierLine => {
    const withheld = boxTotal(slips, ...boxes);
    return {
      employeeId,
      key,
      isEdited: slips.some(({ edits }) =>
        Object.keys(edits?.boxes ?? {}).some((box) => box === earningsBox || boxes.includes(box)),
      ),
      number: content.number,
      name: listedName(content),
      plan: plan ?? "",
      months: null,
      earnings: boxTotal(slips, earningsBox),
      withheld,
      due: cents(due),
      dueOnYear: null,
      difference: cents(withheld - due),
      ...more,
    };
  };
  const dueOnYear = firstTier(slips, edition, months, (_slip, left) => left);
  const byPeriods = firstTier(slips, edition, months, ({ basis }) => basis.exemption ?? ZERO);
  // Where the periods are not all known, anything between the two results could be right.
  const isKnown = slips.every(({ basis }) => basis.exemption !== undefined && !basis.isExemptionPartial);
  const due = isKnown
    ? greater(byPeriods, dueOnYear)
    : greater(dueOnYear, lesser(boxTotal(slips, "16", "17"), byPeriods));
  const { cpp, ei, eiQuebec, qpip } = edition;
  const secondTier = atLeastZero(
    lesser(boxTotal(slips, "26"), scale(cpp.yampe, months, 12)) - scale(cpp.ympe, months, 12),
  );
  const premiums = sumOf(slips, (slip) =>
    times(lesser(boxTotal([slip], "24"), ei.maxInsurable), (slip.province === "QC" ? eiQuebec : ei).rate),
  );
  return [
    line("cpp", pension[0], "26", ["16", "17"], due, { months, dueOnYear }),
    line("cpp2", pension[1], "26", ["16A", "17A"], times(secondTier, cpp.secondRate), { months }),
    line("ei", t("EI"), "24", ["18"], lesser(premiums, ei.max)),
    line("qpip", t("QPIP"), "56", ["55"], times(lesser(boxTotal(slips, "56"), qpip.maxInsurable), qpip.rate)),
  ].filter(({ due, withheld }) => due !== 0 || withheld !== 0);
}

/** Works each employee's contributions again from the earnings on their T4s. */
export function pierLines(store: Store, year: number, slips: readonly Slip[]): PierLine[] {
  const t4s = slips.filter((slip) => slip.form === "T4" && isInForce(slip));
  if (t4s.length === 0) return [];
  const edition = editionOfYear(store, year);
  return [...Map.groupBy(t4s, ({ employeeId, id }) => employeeId ?? -id).values()].flatMap((own) =>
    linesOf(own, edition),
  );
}

export const isDiscrepancy = ({ difference }: Pick<PierLine, "difference">): boolean =>
  Math.abs(difference) > TOLERANCE;

const resultOf = (difference: Cents): string =>
  !isDiscrepancy({ difference }) ? t("Agrees") : difference < 0 ? t("Too little") : t("Too much");

export function pierReport(store: Store, year: number, showsAll: boolean): Report {
  const lines = pierLines(store, year, currentSlips(store, year));
  const rows = lines
    .filter((line) => showsAll || isDiscrepancy(line))
    .map(({ isEdited: _isEdited, ...line }) => ({ ...line, result: resultOf(line.difference) }));
  const columns = [
    column("number", t("Employee"), "text"),
    column("name", t("Name"), "text"),
    column("plan", t("Plan"), "text"),
    column("months", t("Months"), "count"),
    column("earnings", t("Earnings")),
    column("withheld", t("Withheld")),
    column("due", t("Due")),
    column("dueOnYear", t("Due, yearly exemption")),
    column("difference", t("Difference")),
    column("result", t("Result"), "text"),
  ];
  return {
    ...yearHeading(store, t("PIER review"), year),
    landscape: true,
    tables: [{ columns, rows }],
    notes: [
      t("Figures checked: {{checked}}. More than 1.00 apart: {{found}}.", {
        checked: lines.length,
        found: lines.filter(isDiscrepancy).length,
      }),
      t(
        "Due counts one exemption for each period paid. The CRA allows the whole year's, and bills only what falls short of that figure.",
      ),
    ],
  };
}
