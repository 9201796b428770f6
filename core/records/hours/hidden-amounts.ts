import type { KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import type { User } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { parseAmount } from "../../values/numbers.ts";

/** How a hidden amount is shown. */
export const HIDDEN_AMOUNT = "•••";

type Figure = Pick<KeyedLine, "code" | "amount">;

export const seesKeyedAmounts = ({ privileges }: User): boolean =>
  privileges.has("rates.view") || privileges.has("pay.view");

/** The figures in an audit entry: an employee's lines, one line, or a cell of the grid. */
function figuresIn(after: Partial<Figure> & { lines?: Figure[] }): Partial<Figure>[] {
  if (after.lines) return after.lines;
  if (after.code) return [after];
  return Object.entries(after).map(([code, text]) => ({ code, amount: parseAmount(String(text)) }));
}

/** The amounts that a user has keyed, each as the employee's number, the code and the cents. */
function keyedBy(store: Store, user: User): Set<string> {
  const changes = store
    .column<string>(
      "SELECT changes FROM audit WHERE user = ? AND command GLOB 'hours.*' AND id > (SELECT coalesce(max(id), 0) FROM audit WHERE seals)",
      user.id,
    )
    .flatMap((json): { subject: string; after?: object }[] => JSON.parse(json));
  return new Set(
    changes.flatMap(({ subject, after = {} }) =>
      figuresIn(after).map(({ code, amount }) => `${subject.replace("hours ", "")} ${code} ${amount}`),
    ),
  );
}

/**
 * Tells whether a keyed amount is hidden from a user. It may be a salary, so someone who sees neither rates nor pay is
 * shown only what they have keyed themselves since the last posting.
 */
export function amountHider(store: Store, user: User): (employeeNumber: string, line: Figure) => boolean {
  if (seesKeyedAmounts(user)) return () => false;
  const own = keyedBy(store, user);
  return (number, { code, amount }) => amount !== null && !own.has(`${number} ${code} ${amount}`);
}
