import type { Command } from "commander";

export function addYearEnd(_program: Command): void {}
