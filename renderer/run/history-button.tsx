import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { LinkButton } from "../components/steps.tsx";
import { useCan } from "../session/access.ts";

export const HistoryButton = (): ReactNode =>
  useCan()("pay.view") && <LinkButton to="run/history">{t("History and corrections")}</LinkButton>;
