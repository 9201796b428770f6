import { CommanderError } from "commander";
import { createProgram } from "./program.ts";

const EXIT = { refused: 1, wrongUsage: 2 };

// The launcher that started this process has gone.
process.on("disconnect", () => process.kill(process.pid, "SIGTERM"));
process.channel?.unref();
// A reader such as `head` has had enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : EXIT.refused));

try {
  if (process.env.TAMARACK_LANGUAGE?.startsWith("fr"))
    (await import("../core/platform/store/language.ts")).switchLanguage("fr");
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.wrongUsage;
  else {
    console.error((await import("./messages.ts")).describeFailure(error));
    process.exitCode = EXIT.refused;
  }
}
