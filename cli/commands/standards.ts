import { standardsCommands } from "../../core/records/standards/commands.ts";
import { answerCases } from "./cases.ts";

export const standards = (path: string | undefined, explain: boolean): Promise<void> =>
  answerCases(standardsCommands, "standards.calculate", path, explain);
