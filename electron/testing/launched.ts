import { onTestFinished } from "vitest";
import { scratchFolder } from "../../core/testing/payroll.ts";
import { launch } from "./stand-in.ts";

/** The app for one test, with the orders that its page is given. */
export async function launched({ home = scratchFolder(), ...options } = {}) {
  const running = await launch(home, options);
  onTestFinished(running.quit);
  const orders = [];
  running.bridge?.onOrder((order) => orders.push(order));
  return { ...running, home, orders };
}
