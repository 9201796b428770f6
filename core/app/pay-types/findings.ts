import type { Store } from "../../platform/store/store.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import { missedBenefits } from "./missed-benefits.ts";
import { proposeTypes } from "./proposals.ts";

const MOST_NAMED = 12;

/** What the set-up check says of the company's codes. */
export function codeFindings(store: Store, seesPay: boolean): Warning[] {
  const missed = seesPay ? missedBenefits(store) : [];
  const proposals = proposeTypes(store).filter(({ code }) => !missed.some((each) => each.code === code));
  const { changing = [], same = [] } = Object.groupBy(proposals, ({ changes, payType }) =>
    changes.length > 0 || !payType ? "changing" : "same",
  );
  const named = same.slice(0, MOST_NAMED).map(({ code, typeName }) => `${code} (${typeName})`);
  return [
    ...missed.map(({ message }): Warning => ({ kind: "missed-benefit", message })),
    ...changing.map(
      ({ name, typeName, changes }): Warning => ({
        kind: "no-pay-type",
        message: typeName
          ? t("{{name}} looks like {{type}}, which is treated otherwise. {{changes}}.", {
              name,
              type: typeName,
              changes: changes.join("; "),
            })
          : t("{{name}} has no kind of pay. Choose one, or keep it as custom.", { name }),
      }),
    ),
    ...(same.length > 0
      ? [
          {
            kind: "no-pay-type" as const,
            message: t("Naming the kind of these would change no pay: {{codes}}.", {
              codes: [...named, ...(same.length > MOST_NAMED ? ["…"] : [])].join(", "),
            }),
          },
        ]
      : []),
  ];
}
