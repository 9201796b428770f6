import { spotlight } from "@mantine/spotlight";
import type { DesktopBridge, Order } from "../../../host/protocol.ts";
import { queryClient } from "../../api/queries.ts";
import { openPayroll } from "../../backups/unlock.tsx";
import { openHelp } from "../../help/help.tsx";
import { FIRST_PAGE } from "../../help/topics.ts";
import { jumpTo, navigate } from "../../navigation/router.ts";
import { mayLeave } from "../../navigation/unsaved.ts";
import type { OpenPayroll } from "../../session/access.ts";
import { closePayroll } from "../../session/payroll.ts";

async function open(path: string | null): Promise<void> {
  if (!path || path === queryClient.getQueryData<OpenPayroll | null>(["payroll.current"])?.path) return;
  if (!(await mayLeave())) return;
  await openPayroll(path);
}

async function startNew(): Promise<void> {
  if (!(await mayLeave())) return;
  await closePayroll({ asking: false });
  jumpTo("new");
}

export async function handleOrder(desktop: DesktopBridge, order: Order): Promise<void> {
  switch (order.kind) {
    case "visit":
      return navigate(order.path);
    case "open":
      return open(order.path);
    case "choose":
      return open(await desktop.choosePayroll());
    case "new":
      return startNew();
    case "close":
      return closePayroll();
    case "find":
      return spotlight.open();
    case "help":
      return openHelp();
    case "manual":
      return openHelp(FIRST_PAGE);
  }
}
