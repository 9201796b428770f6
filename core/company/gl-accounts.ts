import { z } from "zod";
import type { Context } from "../commands/command.ts";
import { POSTING_PURPOSES, type PostingAccounts } from "../pay/codes.ts";
import type { Store } from "../store/store.ts";
import { checkVersion } from "../store/versions.ts";
import * as field from "../values/fields.ts";
import { type Problem, Refusal, refuseProblems } from "../values/refusal.ts";
import { compareNaturally } from "../values/text.ts";
import { t } from "../values/translate.ts";

export interface GlAccount {
  number: string;
  name: string;
  version: number;
}

export const glAccountSchema = z.strictObject({
  number: field.glAccount,
  name: field.requiredText(100),
  /** The account being changed; absent for a new one. */
  was: z.strictObject({ number: z.string(), version: z.int() }).optional(),
});

export const postingAccountsSchema = z.partialRecord(z.enum(POSTING_PURPOSES), field.glAccount);

export const listGlAccounts = (store: Store): GlAccount[] =>
  store
    .all<GlAccount>("SELECT number, name, version FROM glAccounts")
    .sort((a, b) => compareNaturally(a.number, b.number));

const findGlAccount = (store: Store, number: string): GlAccount | undefined =>
  store.get<GlAccount>("SELECT number, name, version FROM glAccounts WHERE number = ?", number);

export function unknownAccounts(store: Store, accountsByField: Record<string, string | null>): Problem[] {
  return Object.entries(accountsByField).flatMap(([at, number]) =>
    number === null || findGlAccount(store, number)
      ? []
      : { field: at, message: t("There is no account {{number}}. Add it under GL accounts first.", { number }) },
  );
}

/** A new number follows through to every code that uses the account. Past pays keep the number they had. */
export function saveGlAccount(
  { store, record }: Context,
  { number, name, was }: z.output<typeof glAccountSchema>,
): GlAccount {
  if (number !== was?.number && findGlAccount(store, number)) {
    throw new Refusal(
      "invalid",
      t("There is already an account {{number}}. Use another number.", { number }),
      "number",
    );
  }
  const before = was && findGlAccount(store, was.number);
  const after = { number, name, version: (was?.version ?? 0) + 1 };
  if (was) {
    checkVersion(before?.version ?? 0, was.version);
    store.update("glAccounts", after, { number: was.number });
  } else store.insert("glAccounts", after);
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
