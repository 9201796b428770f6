import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useEffect } from "react";
import { currentLanguage } from "../../../core/values/translate.ts";
import type { DesktopBridge, MenuState } from "../../../host/protocol.ts";
import { call } from "../../api/call.ts";
import { notifyFailure, useRead } from "../../api/queries.ts";
import { useRatesCover } from "../../help/about.tsx";
import type { OpenPayroll } from "../../session/access.ts";
import { useCan, useMayVisit } from "../../session/access.ts";
import { placesInMenus } from "./menu-state.ts";
import { handleOrder } from "./orders.ts";

/** Keeps the native menus true to the window, and does what they ask. It draws nothing. */
export function DesktopLink({
  desktop,
  payroll,
}: {
  desktop: DesktopBridge;
  payroll: OpenPayroll | null | undefined;
}): ReactNode {
  const mayVisit = useMayVisit();
  const can = useCan();
  const isOpen = Boolean(payroll?.user);
  // Under a key of its own: the pay run's would never be dropped, and its form could open on an old copy.
  const { data: next } = useQuery({
    queryKey: ["runs.next", "menus"],
    queryFn: () => call("runs.next", {}),
    enabled: isOpen && can("company.view"),
  });
  const { data: listed = [] } = useRead("payrolls.list", {});
  const ratesCover = useRatesCover();

  const state: MenuState = {
    language: currentLanguage(),
    payroll: isOpen ? "open" : payroll ? "locked" : "none",
    ratesCover,
    recent: listed.filter(({ isThere }) => isThere).map(({ path, company }) => ({ path, company })),
    ...(isOpen ? placesInMenus(mayVisit, next) : { sections: [], menus: [] }),
  };
  // Compared as text, because building the menus again closes one that is open.
  const text = JSON.stringify(state);
  useEffect(() => void desktop.showMenus(JSON.parse(text)), [desktop, text]);

  useEffect(() => {
    desktop.onOrder((order) => void handleOrder(desktop, order).catch(notifyFailure));
  }, [desktop]);
  return null;
}
