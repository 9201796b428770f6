import { text } from "node:stream/consumers";

import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { withPayroll } from "../session.ts";

export async function listCommands(): Promise<void> {
  const { COMMANDS } = await import("../../core/api.ts");
  console.log(Object.keys(COMMANDS).sort().join("\n"));
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new Refusal(
      "invalid",
      t("The input is not valid JSON: {{detail}}", { detail: (error as Error).message.replace(/, (\.\.\.)?".*/s, "") }),
    );
  }
}

export async function call(path: string, name: string, json = "{}"): Promise<void> {
  const input = parsed(json === "-" ? await text(process.stdin) : json);
  console.log(JSON.stringify(await withPayroll(path, (session) => session.dispatch(name, input))));
}
