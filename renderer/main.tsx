import { startLanguage } from "./language/language.ts";
import { Fault } from "./shell/fault.tsx";
import "@fontsource-variable/inter";
import "@mantine/core/styles.css";
import "@mantine/dates/styles.css";
import "@mantine/notifications/styles.css";
import "@mantine/spotlight/styles.css";
import "./styles.css";
import { MantineProvider } from "@mantine/core";
import { ModalsProvider } from "@mantine/modals";
import { Notifications } from "@mantine/notifications";
import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { queryClient } from "./api/queries.ts";
import { App } from "./shell/app.tsx";
import { cssVariables, theme } from "./theme.ts";

// If the core cannot be reached, the first screen says so.
await startLanguage().catch(() => {});

createRoot(document.getElementById("app") as HTMLElement).render(
  <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
    <QueryClientProvider client={queryClient}>
      <ModalsProvider>
        <Notifications position="bottom-center" containerWidth={380} limit={3} />
        <Fault>
          <App />
        </Fault>
      </ModalsProvider>
    </QueryClientProvider>
  </MantineProvider>,
);
