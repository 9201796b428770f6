import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

/** Refuses to save over a record that has changed since it was read. */
export function checkVersion(stored: number, read: number | undefined): void {
  if (read === stored) return;
  throw new Refusal(
    "conflict",
    t("Someone else has changed this since you opened it. Open it again, then repeat your change."),
    "version",
  );
}
