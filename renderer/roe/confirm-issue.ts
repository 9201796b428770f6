import { formatDate } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { confirm } from "../navigation/confirm.tsx";

const MOST_NAMED = 8;

const named = (texts: readonly string[]): string =>
  [...texts.slice(0, MOST_NAMED), ...(texts.length > MOST_NAMED ? ["…"] : [])].join("; ");

/** Asks before drafts are issued, since an issued record can only be amended; and first, if any lacks its EI history. */
export async function confirmIssue(ids: number[]): Promise<boolean> {
  const records = await call("roe.toConfirm", { ids });
  const lacking = records.flatMap(({ name, lacksHistory }) => (lacksHistory ? name : []));
  const goesWithout =
    lacking.length === 0 ||
    (await confirm({
      title: t("EI history is missing"),
      message: t(
        "{{names}}: periods from before this payroll began would show as nil, and their EI benefits could be too low. Open the record and choose EI history to fill them in.",
        { names: named(lacking) },
      ),
      yes: t("Issue without it"),
      no: t("Go back"),
      danger: true,
    }));
  const summaries = records.map(({ name, reason, lastDay }) =>
    t("{{name}}: {{reason}}, last day {{date}}", { name, reason, date: formatDate(lastDay) }),
  );
  return (
    goesWithout &&
    confirm({
      title: t("Issue for ROE Web?"),
      message: t("{{records}}. Once issued, a record can only be amended.", { records: named(summaries) }),
      yes: t("Issue and save the file"),
    })
  );
}
