import { Button, Group } from "@mantine/core";
import type { ReactNode } from "react";
import type { SlipFile } from "../../core/outputs/year-end/filing/files.ts";
import { formatDate } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useAction } from "../api/queries.ts";
import { LongList } from "../components/long-list.tsx";
import { confirm } from "../navigation/confirm.tsx";

/** The files that have been written for an agency, each to save again or to mark as filed. */
export function SlipFiles({ files }: { files: SlipFile[] }): ReactNode {
  const again = useAction(async (id: number) => saveFile((await call("slips.exportAgain", { id })).file));
  const mark = useAction(async ({ id, filedOn }: SlipFile) => {
    const question = filedOn
      ? {
          title: t("Undo this filing?"),
          message: t("Do this only if the agency never accepted the file. Its slips will wait to be filed again."),
          yes: t("Undo it"),
        }
      : {
          title: t("Has the agency accepted this file?"),
          message: t("Its slips will be locked as the file has them. Later changes make amended or cancelled slips."),
          yes: t("It is filed"),
        };
    if (await confirm(question)) await call("slips.markFiled", { id, filed: !filedOn });
  });
  const small = { variant: "default", size: "compact-sm" };
  return (
    files.length > 0 && (
      <LongList
        label={t("Files written")}
        maxHeight={230}
        rows={files}
        keyOf={({ id }) => id}
        columns={[
          { title: t("Reference"), width: 130, cell: ({ reference }) => reference || t("Entered online") },
          {
            title: t("Kind"),
            cell: ({ form, kind, cancels }) =>
              cancels
                ? t("RL-1 cancellations")
                : kind === "original"
                  ? t("{{form}} originals", { form })
                  : t("{{form}} amendments", { form }),
          },
          { title: t("Slips"), width: 80, figure: true, cell: ({ slips }) => slips },
          { title: t("Written"), width: 130, cell: ({ createdOn }) => formatDate(createdOn) },
          { title: t("Filed"), width: 130, cell: ({ filedOn }) => filedOn && formatDate(filedOn) },
          {
            title: t("Actions"),
            width: 260,
            cell: (file) => (
              <Group gap="xs" wrap="nowrap">
                {file.reference && (
                  <Button {...small} onClick={() => again.run(file.id)}>
                    {t("Save again")}
                  </Button>
                )}
                <Button {...small} onClick={() => mark.run(file)}>
                  {file.filedOn ? t("Undo") : t("Mark as filed")}
                </Button>
              </Group>
            ),
          },
        ]}
      />
    )
  );
}
