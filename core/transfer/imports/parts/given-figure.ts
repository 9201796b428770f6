import type { TotalChange } from "../../../processing/adjustments/changes.ts";
import type { Source } from "../source.ts";

/** A total as a file gives it, in cents or ticks. */
export interface GivenFigure {
  role: TotalChange["role"];
  code: string;
  unit: "amount" | "ticks";
  quantity: number;
  mode: Source["mode"];
  line: number;
  at: string;
  /** An income tax that is not called federal, and so has the provincial tax in it. */
  isBothTaxes?: boolean;
}
