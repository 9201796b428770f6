import { z } from "zod";
import { sessionCommand } from "../commands/command.ts";
import { calculateCase, caseSchema } from "../statutory/case.ts";
import { shippedEditions } from "./editions.ts";

export const rateCommands = {
  "rates.list": sessionCommand({
    input: z.strictObject({}),
    handle: () =>
      shippedEditions().map(({ id, firstDay, lastDay, source, basis, doubts }) => ({
        id,
        firstDay,
        lastDay,
        source,
        basis,
        doubts,
      })),
  }),
  "deductions.calculate": sessionCommand({
    input: caseSchema.extend({ explain: z.boolean().default(false) }),
    handle: (_context, { explain, ...given }) => calculateCase(shippedEditions(), given, explain),
  }),
};
