import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const LAUNCHER = fileURLToPath(new URL("../tamarack.js", import.meta.url));

/** Runs the built command line in a folder, to its end. */
export const tamarackIn =
  (cwd: string, input?: string, env?: NodeJS.ProcessEnv) =>
  (...args: string[]) =>
    spawnSync(process.execPath, [LAUNCHER, ...args], {
      cwd,
      input,
      env: { ...process.env, ...env },
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });

/** Starts the app in a folder that is also its home, and gives the address that it prints first. */
export async function startApp(folder: string, ...args: string[]) {
  const env = {
    ...process.env,
    HOME: folder,
    USERPROFILE: folder,
    APPDATA: "",
    XDG_CONFIG_HOME: "",
    DISPLAY: "",
    WAYLAND_DISPLAY: "",
  };
  const child = spawn(process.execPath, [LAUNCHER, ...args], { cwd: folder, env });
  let messages = "";
  child.stderr.on("data", (chunk) => {
    messages += chunk;
  });
  const closed = once(child, "close");
  const [address] = await Promise.race([
    once(createInterface(child.stdout), "line"),
    closed.then(() => Promise.reject(new Error(messages))),
  ]);
  return {
    address,
    messages: () => messages,
    async stop(signal?: string) {
      child.kill(signal === "SIGKILL" ? signal : "SIGTERM");
      await closed;
    },
  };
}
