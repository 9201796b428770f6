import { t } from "../../core/values/translate.ts";
import type { ListColumn } from "../components/long-list.tsx";

export const statusColumn = (): ListColumn<{ retired: boolean }> => ({
  title: t("Status"),
  width: 100,
  cell: ({ retired }) => (retired ? t("Retired") : t("In use")),
});
