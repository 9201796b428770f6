import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const COMMANDS = ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser"];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_PROGRAMS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

/** An installed Chrome, Edge or Chromium. `TAMARACK_BROWSER` names one that is somewhere else. */
export function findBrowser(): string | undefined {
  const { TAMARACK_BROWSER, PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": olderPrograms } = process.env;
  return [
    TAMARACK_BROWSER,
    ...PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command))),
    ...MAC_APPS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...[PROGRAMFILES, olderPrograms, LOCALAPPDATA].flatMap((folder) =>
      folder ? WINDOWS_PROGRAMS.map((program) => join(folder, program)) : [],
    ),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}
