import { z } from "zod";
import { POSTING_PURPOSES, type PostingAccounts } from "../../calculation/gross-to-net/posting.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { checkVersion } from "../../platform/store/versions.ts";
import * as field from "../../values/fields.ts";
import { partsOf, shapeProblem } from "../../values/gl-code.ts";
import { type Problem, Refusal, refuseProblems } from "../../values/refusal.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { glLayout } from "./gl-layout.ts";
import { isMentioned, replaceMentions } from "./mentions.ts";

export interface GlAccount {
  number: string;
  name: string;
  retired: boolean;
  version: number;
}

export const glAccountSchema = z.strictObject({
  number: field.glAccount,
  name: field.requiredText(100),
  retired: field.flag(),
  /** The account being changed; absent for a new one. */
  was: z.strictObject({ number: z.string(), version: z.int() }).optional(),
});

export const postingAccountsSchema = z.partialRecord(z.enum(POSTING_PURPOSES), field.glAccount);
export const ownAccountsSchema = field.list(
  z.strictObject({ purpose: field.oneOf(POSTING_PURPOSES), glAccount: field.glAccount }),
);

export const listGlAccounts = (store: Store): GlAccount[] =>
  store
    .all<GlAccount>("SELECT number, name, retired, version FROM glAccounts")
    .map((account) => ({ ...account, retired: Boolean(account.retired) }))
    .sort((a, b) => compareNaturally(a.number, b.number));

export const findGlAccount = (store: Store, number: string): GlAccount | undefined =>
  listGlAccounts(store).find((account) => account.number === number);

/** A problem for each of the company's own accounts that is not in the chart. */
export function unknownAccounts(store: Store, accountsByField: Record<string, string>): Problem[] {
  return Object.entries(accountsByField).flatMap(([at, number]) =>
    store.get("SELECT 1 FROM glAccounts WHERE number = ? AND NOT retired", number)
      ? []
      : { field: at, message: t("There is no account {{number}} in use. Add it under GL accounts first.", { number }) },
  );
}

export const unknownOwnAccounts = (store: Store, accounts: readonly { glAccount: string }[], at: string): Problem[] =>
  unknownAccounts(
    store,
    Object.fromEntries(accounts.map(({ glAccount }, index) => [`${at}.${index}.glAccount`, glAccount])),
  );

export const isAccountInSetUp = (store: Store, number: string): boolean =>
  isMentioned(store, "glAccount", number) ||
  store.get(
    `SELECT 1 FROM codes WHERE ? IN (expenseAccount, liabilityAccount) UNION ALL SELECT 1 FROM postingAccounts WHERE account = ?
     UNION ALL SELECT 1 FROM keyedLines WHERE runId IS NULL AND glAccount = ?`,
    number,
    number,
    number,
  ) !== undefined;

export const accountStillUsed = (number: string): string =>
  t("A code, an employee or an entered line still uses account {{number}}. Give it another first.", { number });

/**
 * Adds or changes an account. A new number follows through to everything that uses the account. Past pays keep the
 * number they had.
 */
export function saveGlAccount(
  { store, record, require }: Context,
  { number, name, retired, was }: z.output<typeof glAccountSchema>,
): GlAccount {
  require(was ? "accounts.change" : "accounts.add");
  if (number !== was?.number && store.get("SELECT 1 FROM glAccounts WHERE number = ?", number)) {
    throw new Refusal(
      "invalid",
      t("There is already an account {{number}}. Use another number.", { number }),
      "number",
    );
  }
  const layout = glLayout.read(store);
  const misfit = !retired && shapeProblem(layout, partsOf(layout, number));
  if (misfit) throw new Refusal("invalid", misfit, "number");
  const before = was && findGlAccount(store, was.number);
  const after = { number, name, retired, version: (was?.version ?? 0) + 1 };
  const row = { ...after, retired: Number(retired) };
  if (was) {
    checkVersion(before?.version ?? 0, was.version);
    if (retired && isAccountInSetUp(store, was.number))
      throw new Refusal("invalid", accountStillUsed(was.number), "retired");
    store.update("glAccounts", row, { number: was.number });
    if (number !== was.number) {
      replaceMentions(store, "glAccount", was.number, number);
      store.run("UPDATE keyedLines SET glAccount = ? WHERE runId IS NULL AND glAccount = ?", number, was.number);
    }
  } else store.insert("glAccounts", row);
  record({ subject: `account ${number}`, before, after });
  return after;
}

export function readPostingAccounts(store: Store): PostingAccounts {
  const rows = store.all<{ purpose: string; account: string }>("SELECT purpose, account FROM postingAccounts");
  return Object.fromEntries(rows.map(({ purpose, account }) => [purpose, account])) as PostingAccounts;
}

export function savePostingAccounts({ store, record }: Context, accounts: Partial<PostingAccounts>): PostingAccounts {
  refuseProblems(unknownAccounts(store, accounts));
  const before = readPostingAccounts(store);
  for (const [purpose, account] of Object.entries(accounts))
    store.run("REPLACE INTO postingAccounts VALUES (?, ?)", purpose, account);
  const after = readPostingAccounts(store);
  record({ subject: "posting accounts", before, after });
  return after;
}
