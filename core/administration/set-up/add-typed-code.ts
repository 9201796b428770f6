import { accruesOn } from "../../calculation/gross-to-net/accumulators.ts";
import type { PayKind } from "../../calculation/standards/vacation.ts";
import { earnsVacationPay } from "../../calculation/standards/vacation.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { listCodes } from "../../records/codes/codes.ts";
import type { PayType } from "../../records/codes/pay-types.ts";
import type { StoredCode } from "../../records/codes/schema.ts";
import { STARTER_NUMBERS } from "../../records/codes/starters.ts";
import type { CodeSurroundings } from "../../records/codes/typed.ts";
import { newTypedCode } from "../../records/codes/typed.ts";
import { readCompany } from "../../records/company/company.ts";
import { findGlAccount, readPostingAccounts } from "../../records/company/gl-accounts.ts";
import { standardsEditions } from "../../records/standards/editions.ts";
import { companyStandards } from "../../records/standards/terms.ts";
import { Refusal } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { saveCode } from "./save-code.ts";

const isVacation = (code: StoredCode): boolean =>
  code.kind === "earning" &&
  code.paidFrom !== null &&
  (code.roe ? code.roe.block === "vacation" : /\bvac/.test(fold(`${code.code} ${code.name}`)));

/** A new code's accounts are those of the company's codes that are most like it, so that nobody need type one. */
export function surroundingsOf(store: Store, codes: readonly StoredCode[]): CodeSurroundings {
  const inUse = codes.filter(({ retired }) => !retired);
  const earnings = inUse.filter((code) => code.kind === "earning");
  const deductions = inUse.filter((code) => code.kind === "deduction");
  const vacation = earnings.find(isVacation);
  const ordinary = deductions.find(({ advance, payType }) => !advance && payType !== "other-deduction");
  const posting = readPostingAccounts(store);
  const orStarter = (account: string | undefined, starter: string, last: string): string =>
    account ?? (findGlAccount(store, starter) ? starter : last);
  const wages = orStarter(
    earnings.find(({ paidFrom }) => paidFrom === null)?.expenseAccount,
    STARTER_NUMBERS.wages,
    posting.cppExpense,
  );
  const payable = orStarter(ordinary?.liabilityAccount, STARTER_NUMBERS.deductionsPayable, posting.taxPayable);
  return {
    accounts: {
      wages,
      payable,
      vacation: vacation?.expenseAccount ?? wages,
      benefits: orStarter(ordinary?.expenseAccount, STARTER_NUMBERS.benefitsExpense, wages),
      advances: orStarter(
        deductions.find(({ advance }) => advance)?.liabilityAccount,
        STARTER_NUMBERS.advances,
        payable,
      ),
    },
    hourlyBase: earnings.find(({ type, rateRule }) => type === "hourly" && rateRule.kind === "normal")?.code,
    vacation: vacation?.paidFrom ?? undefined,
  };
}

/** The suggested code, with a number after it if it is taken. */
export function freeCode(codes: readonly StoredCode[], suggested: string): string {
  const taken = new Set(codes.map(({ code }) => code));
  let code = suggested;
  for (let number = 2; taken.has(code); number += 1) code = `${suggested}${number}`;
  return code;
}

/** Whether the company's province has this kind earn vacation pay. With no standards for the day, all that can does. */
export function earnsVacationHere({ store, today }: Context, kind: PayKind): boolean {
  const province = companyStandards.read(store).isFederallyRegulated ? "FED" : readCompany(store).province;
  try {
    return province === "ZZ"
      ? kind === "wages"
      : earnsVacationPay({ editions: standardsEditions(store), jurisdiction: province }, today, kind);
  } catch (error) {
    if (error instanceof Refusal && error.code === "no-standards") return kind !== "other";
    throw error;
  }
}

/** Adds a code of a kind, ready to use. `adapt` changes it before it is saved. */
export function addTypedCode(
  context: Context,
  type: PayType,
  {
    code,
    isPaidInCash,
    adapt = (made) => made,
  }: { code?: string | null; isPaidInCash?: boolean; adapt?(made: StoredCode, around: CodeSurroundings): StoredCode },
): StoredCode {
  const codes = listCodes(context.store);
  const around = surroundingsOf(context.store, codes);
  const saved = saveCode(
    context,
    adapt(newTypedCode(type, code ?? freeCode(codes, type.code), around, isPaidInCash), around),
  );
  const vacation = codes.find((each) => each.code === around.vacation);
  if (vacation?.kind !== "accumulator" || type.kind !== "earning") return saved;
  // Whoever may add an earning may say whether it earns vacation pay.
  const countOnly = (earnings: string[]) => saveCode({ ...context, require: () => {} }, { ...vacation, earnings });
  const earns = earnsVacationHere(context, type.earnsVacation);
  if (vacation.earnings.length > 0 && earns) countOnly([...vacation.earnings, saved.code]);
  // An empty list counts every earning, so leaving this one out means naming the others.
  if (vacation.earnings.length === 0 && !earns && type.account !== "vacation")
    countOnly(codes.flatMap((each) => (each.kind === "earning" && accruesOn(vacation, each) ? each.code : [])));
  return saved;
}
