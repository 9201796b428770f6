import { Tabs } from "@mantine/core";
import type { ReactNode } from "react";
import { navigate } from "../navigation/router.ts";
import { useMayVisit } from "../session/access.ts";
import { useQuebec } from "../session/quebec.ts";
import { Screen } from "./screen.tsx";

export interface Tab {
  path: string;
  title: string;
  Content(): ReactNode;
  /** It is shown only to a company that pays someone in Quebec. */
  isForQuebec?: boolean;
}

/** A section whose tabs each have an address. */
export function TabbedScreen({
  title,
  base,
  tabs: all,
  route,
}: {
  title: string;
  base: string;
  tabs: Tab[];
  route: string[];
}): ReactNode {
  const mayVisit = useMayVisit();
  const usesQuebec = useQuebec();
  const tabs = all.filter(
    ({ path, isForQuebec }) => mayVisit(`${base}/${path}`) && (usesQuebec || !isForQuebec || path === route[0]),
  );
  const current = tabs.find(({ path }) => path === route[0]) ?? (tabs[0] as Tab);
  return (
    <Screen title={title}>
      <Tabs value={current.path} onChange={(path) => navigate(`${base}/${path}`)}>
        <Tabs.List mb="md">
          {tabs.map(({ path, title: label }) => (
            <Tabs.Tab key={path} value={path}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {tabs.map(({ path, Content }) => (
          <Tabs.Panel key={path} value={path} maw={1000}>
            {path === current.path && <Content />}
          </Tabs.Panel>
        ))}
      </Tabs>
    </Screen>
  );
}
