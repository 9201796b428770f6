import { bankPresets } from "../presets.ts";
import type { Batch } from "./batch.ts";
import { rbc152 } from "./rbc-152.ts";
import { scotiabank105 } from "./scotiabank-105.ts";
import { standard005 } from "./standard-005.ts";
import { td80 } from "./td-80.ts";

const LAYOUTS = { "standard-005": standard005, "td-80": td80, "rbc-152": rbc152, "scotiabank-105": scotiabank105 };

export function bankFileBytes(batch: Batch): Buffer {
  const { layout } = bankPresets()[batch.profile.format];
  const endsWithBreak = batch.profile.finalLineBreak || layout === "td-80";
  return Buffer.from(LAYOUTS[layout](batch).join("\r\n") + (endsWithBreak ? "\r\n" : ""), "ascii");
}
