import { Kbd, Modal, NavLink } from "@mantine/core";
import { useHotkeys, useWindowEvent } from "@mantine/hooks";
import { IconHelp } from "@tabler/icons-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { t } from "../../core/values/translate.ts";
import { currentPath } from "../navigation/router.ts";
import { topicFor } from "./topics.ts";

const OPEN_HELP = "open-help";

/** The manual's reader, which is loaded when it is first asked for. */
const Reader = lazy(() => import("./reader.tsx"));

/** Opens help at a topic or, with none, at the page for the screen that is showing. */
export const openHelp = (topic?: string): void =>
  void window.dispatchEvent(new CustomEvent(OPEN_HELP, { detail: topic }));

export const HelpLink = (): ReactNode => (
  <NavLink
    component="button"
    label={t("Help")}
    leftSection={<IconHelp size={18} />}
    rightSection={<Kbd size="xs">F1</Kbd>}
    onClick={() => openHelp()}
  />
);

/** The help panel. It lies over the screen and any dialog, so that nothing typed there is lost. */
export function Help({ isPayrollOpen }: { isPayrollOpen: boolean }): ReactNode {
  const [topic, setTopic] = useState<string>();
  useHotkeys([["F1", () => openHelp()]], []);
  useWindowEvent(OPEN_HELP, ({ detail }) => {
    const isSigningIn = document.querySelector(".sign-in") !== null;
    setTopic(detail ?? topicFor(isSigningIn ? "utilities/users" : isPayrollOpen ? currentPath() : ""));
  });
  if (!topic) return null;
  return (
    <Modal
      opened
      title={t("Help")}
      size={1080}
      yOffset={16}
      xOffset={16}
      zIndex={600}
      onClose={() => setTopic(undefined)}
    >
      <Suspense>
        <Reader key={topic} topic={topic} />
      </Suspense>
    </Modal>
  );
}
