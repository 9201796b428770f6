import { Refusal } from "../../../core/values/refusal.ts";
import { t } from "../../../core/values/translate.ts";
import { confirm } from "../../navigation/confirm.tsx";

/** Tries the work, and again once the user has confirmed figures that the core finds surprising. */
export async function confirming<Result>(work: (confirmed: boolean) => Promise<Result>): Promise<Result> {
  try {
    return await work(false);
  } catch (error) {
    const isQuestion = error instanceof Refusal && error.field === "confirmed";
    if (
      !isQuestion ||
      !(await confirm({
        title: t("Are these figures right?"),
        message: error.message,
        yes: t("They match the source"),
      }))
    )
      throw error;
    return work(true);
  }
}
