import { idFilter, type Store } from "../../platform/store/store.ts";
import { listedName } from "../../values/text.ts";

/** One kind of document, of which each employee gets their own: a run's stubs, a year's T4s, a letter. */
export interface Mailing {
  /** Its name in the log, such as `stubs 2026-3`. */
  document: string;
  runId: number | null;
  /** Everyone whom it is for. */
  copies: Copy[];
  /** Reads what some employees' copies are made from, and gives a function that draws any of them as one PDF. */
  read(employeeIds: number[]): (employeeIds: number[], password?: string) => Promise<Buffer>;
  /** The words of a message, in the current language. They hold no figures, since mail is not private. */
  words(company: string): { subject: string; text: string; fileName: string };
}

export interface Copy {
  employeeId: number;
  /** Changes when the employee's copy does, so that an amended one is sent too. */
  edition: string;
  /** They have not agreed to get this by e-mail. */
  lacksConsent?: boolean;
  /** It was sent after a backup that has since been restored. */
  wasSentBefore?(number: string): boolean;
}

export interface Recipient {
  employeeId: number;
  number: string;
  name: string;
  address: string;
  state: "waiting" | "sent" | "drafted" | "printed" | "failed" | "no-address" | "no-consent";
  /** Why it failed, and who last tried and when. */
  reason: string;
  user: string | null;
  at: string | null;
}

/** Where each employee's copy stands. */
export function recipientsOf(store: Store, { document, copies }: Mailing): Recipient[] {
  const [chosen, ids] = idFilter(
    "id",
    copies.map(({ employeeId }) => employeeId),
  );
  type Row = Omit<Recipient, "name" | "state"> & {
    surname: string;
    givenName: string;
    edition: string | null;
    state: Recipient["state"] | null;
  };
  const rows = store.all<Row>(
    `SELECT id AS employeeId, number, surname, givenName, coalesce(details ->> 'email', '') AS address, edition, state, coalesce(reason, '') AS reason, user, at
      FROM employees LEFT JOIN emails ON document = ? AND employeeId = id WHERE ${chosen}`,
    document,
    ids,
  );
  const byId = new Map(rows.map((row) => [row.employeeId, row]));
  return copies.flatMap((copy): Recipient[] => {
    const row = byId.get(copy.employeeId);
    if (!row) return [];
    const { surname, givenName, edition, state: logged, ...rest } = row;
    const tried = edition === copy.edition ? logged : null;
    const stateOf = (): Recipient["state"] => {
      if (tried !== null && tried !== "failed") return tried;
      if (copy.wasSentBefore?.(row.number)) return "sent";
      if (!row.address) return "no-address";
      return copy.lacksConsent ? "no-consent" : (tried ?? "waiting");
    };
    return [{ ...rest, name: listedName({ surname, givenName }), state: stateOf() }];
  });
}

export const hasHadIt = ({ state }: Recipient): boolean =>
  state === "sent" || state === "drafted" || state === "printed";
export const needsPaper = ({ state }: Recipient): boolean => state === "no-address" || state === "no-consent";

/** Notes what became of one employee's copy. */
export function logCopy(
  store: Store,
  user: string,
  { document, runId }: Mailing,
  { employeeId, edition }: Copy,
  { address, state, reason }: Pick<Recipient, "address" | "state" | "reason">,
): void {
  store.run("DELETE FROM emails WHERE document = ? AND employeeId = ?", document, employeeId);
  store.insert("emails", {
    document,
    employeeId,
    edition,
    runId,
    address,
    state,
    reason,
    user,
    at: new Date().toISOString(),
  });
}
