import type { Session } from "../core/api.ts";
import { Refusal } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";

export async function idsOf(session: Session, numbers: string[]): Promise<number[]> {
  const ids = new Map((await session.call("employees.list", {})).map(({ id, number }) => [number.toLowerCase(), id]));
  return numbers.map((number) => {
    const id = ids.get(number.toLowerCase());
    if (id === undefined) throw new Refusal("not-found", t("There is no employee {{number}}.", { number }));
    return id;
  });
}
