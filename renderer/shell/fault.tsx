import { Button, Container } from "@mantine/core";
import { Component, type ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { Empty } from "../components/screen.tsx";
import { jumpTo } from "../navigation/router.ts";

/**
 * Shows a fault in drawing, which would otherwise leave the window blank. It is a class because React has no hook for
 * this.
 */
export class Fault extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    const startAgain = (): void => {
      jumpTo("");
      window.location.reload();
    };
    return (
      <Container component="main" pt="12vh">
        <Empty
          title={t("Tamarack's window stopped working.")}
          note={t("What was saved is safe. Anything that was typed and not saved must be typed again.")}
          actions={<Button onClick={startAgain}>{t("Open it again")}</Button>}
        />
      </Container>
    );
  }
}
