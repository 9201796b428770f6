import { z } from "zod";
import * as field from "../../values/fields.ts";

export const pageLayout = z.strictObject({
  paper: field.oneOf(["letter", "legal", "a4"]).default("letter"),
  orientation: field.oneOf(["usual", "portrait", "landscape"]).default("usual"),
  type: field.oneOf(["normal", "condensed", "large"]).default("normal"),
});
export type PageLayout = z.output<typeof pageLayout>;
