import type { Output } from "../../core/api.ts";
import { formatAmount, plainAmount } from "../../core/values/money.ts";
import { isReady, isUnanswered } from "../../core/values/proposals.ts";
import { t } from "../../core/values/translate.ts";
import { withPayroll } from "../session.ts";

type Proposal = Output<"proposals.acceptAll">[number];

const asJson = ({ employee, name, kind, date, amount, working, state, isEstimate, unconfirmed }: Proposal): object => ({
  ...{ employee, kind, date },
  amount: amount === null ? null : plainAmount(amount),
  why: working.join(" "),
  ...{ name, state, isEstimate, unconfirmed },
});

function asText({ employee, name, title, date, amount, working }: Proposal): string {
  const heading = [employee, name, title, date, amount === null ? "?" : formatAmount(amount)].join("  ");
  return [heading, ...working.map((sentence) => `    ${sentence}`)].join("\n");
}

export async function proposals(
  path: string,
  options: { accept?: boolean; all?: boolean; json?: boolean },
): Promise<void> {
  const shown = await withPayroll(path, async (session) => {
    const listed = await session.call("proposals.list", { explain: true });
    if (listed.unknownIn.length > 0)
      console.error(
        t(
          "The employment standards on file do not cover all of this period, so some proposals may be missing: {{places}}.",
          {
            places: listed.unknownIn.join(", "),
          },
        ),
      );
    // With nothing to accept, a calculated run is left as it is.
    if (options.accept && listed.proposals.some(isReady)) return session.call("proposals.acceptAll", { explain: true });
    return listed.proposals.filter((proposal) => options.all || isUnanswered(proposal));
  });
  if (options.json) console.log(JSON.stringify(shown.map(asJson)));
  else if (shown.length === 0) console.log(t("Nothing is proposed."));
  else console.log(shown.map(asText).join("\n"));
  const questions = shown.filter((proposal) => isUnanswered(proposal) && !isReady(proposal)).length;
  if (options.accept) console.error(t("Accepted: {{count}}.", { count: shown.length - questions }));
  if (questions > 0)
    console.error(
      t("Proposals that need a figure from you: {{count}}. Answer them in the window, or with proposals.answer.", {
        count: questions,
      }),
    );
}
