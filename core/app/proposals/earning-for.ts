import type { z } from "zod";
import { saveCode } from "../../administration/set-up/save-code.ts";
import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { earnsVacationUnder, isVacationPay, kindOfPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import type { Law } from "../../calculation/standards/law.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { ProposedPay } from "../../processing/proposals/proposal.ts";
import { listCodes } from "../../records/codes/codes.ts";
import { codeSchema } from "../../records/codes/schema.ts";
import { ifLawIsKnown } from "../../records/standards/governing.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

type NewEarning = Omit<Extract<z.input<typeof codeSchema>, { kind: "earning" }>, "kind" | "expenseAccount">;

function newEarning(kind: ProposedPay, base: EarningCode | undefined): NewEarning {
  const times = (factor: string): Pick<NewEarning, "type" | "rateRule"> => ({
    type: "hourly",
    rateRule: base ? { kind: "multiple", factor, of: base.code } : { kind: "normal" },
  });
  const once = { type: "salary", periodic: false, insurableHours: false } as const;
  const earnings: Record<ProposedPay, NewEarning> = {
    holiday: { code: "STAT", name: t("Statutory holiday"), ...times("1") },
    "holiday-work": { code: "STATWORK", name: t("Holiday worked"), ...times("1.5") },
    sick: { code: "SICK", name: t("Sick pay"), ...times("1") },
    "pay-in-lieu": { code: "NOTICE", name: t("Pay in lieu of notice"), ...once },
    severance: {
      ...{ code: "SEVERANCE", name: t("Severance pay"), ...once, nature: "retiring-allowance" },
      subjectTo: { cpp: false, ei: false, wcb: false },
    },
  };
  return earnings[kind];
}

/**
 * The earning that a kind of proposed pay is keyed as. If the payroll has none, one is added, charged as wages are and
 * earning vacation pay if this law says so.
 */
export function earningFor(context: Context, kind: ProposedPay, law: Law, date: CalendarDate): EarningCode {
  const all = listCodes(context.store);
  const earnings = all.filter((code) => code.kind === "earning").filter(({ retired }) => !retired);
  const needsHours = kind === "holiday" || kind === "sick";
  const known = earnings.filter((code) => kindOfPay(code) === kind && (code.insurableHours || !needsHours));
  // The law's pay is owed whatever an accumulator holds, so an earning that draws on one is the last choice.
  const found = known.find(({ paidFrom }) => paidFrom === null) ?? known[0];
  if (found) return found;

  const wages = earnings.filter((code) => kindOfPay(code) === "wages" && code.rateRule.kind === "normal");
  const expenseAccount = (wages[0] ?? earnings[0])?.expenseAccount;
  if (!expenseAccount) throw new Refusal("wrong-state", t("There are no earnings. Add one under Company."));
  const wanted = newEarning(
    kind,
    wages.find(({ type }) => type === "hourly"),
  );
  let code = wanted.code;
  for (let number = 2; all.some((each) => each.code === code); number += 1) code = `${wanted.code}${number}`;
  const added = saveCode(
    context,
    codeSchema.parse({ ...wanted, kind: "earning", code, expenseAccount }),
  ) as EarningCode;
  if (ifLawIsKnown(() => earnsVacationUnder(law, date, added)))
    for (const each of all)
      if (each.kind === "accumulator" && isVacationPay(each) && each.earnings.length > 0)
        saveCode(context, { ...each, earnings: [...each.earnings, code] });
  return added;
}
