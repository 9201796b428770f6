import { rateCommands } from "../../core/records/rates/commands.ts";
import { answerCases } from "./cases.ts";

export const deductions = (path: string | undefined, explain: boolean): Promise<void> =>
  answerCases(rateCommands, "deductions.calculate", path, explain);
