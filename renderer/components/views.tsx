import { SegmentedControl, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { navigate, useRoute } from "../navigation/router.ts";
import type { Tab } from "./tabbed-screen.tsx";

/** The parts of one of Banking's tabs, each with an address. */
export function Views({ tab, label, views }: { tab: string; label: string; views: [Tab, ...Tab[]] }): ReactNode {
  const chosen = useRoute()[2];
  const { path, Content } = views.find((view) => view.path === chosen) ?? views[0];
  return (
    <Stack gap="sm">
      <div style={{ overflowX: "auto" }}>
        <SegmentedControl
          aria-label={label}
          value={path}
          data={views.map((view) => ({ value: view.path, label: view.title }))}
          onChange={(next) => navigate(`banking/${tab}/${next}`)}
        />
      </div>
      <Content />
    </Stack>
  );
}
