import { z } from "zod";
import { storedSetting } from "../../../platform/commands/stored.ts";
import * as field from "../../../values/fields.ts";

/** What stubs show. Headings can be left off for paper on which they are pre-printed. */
export const stubSetUp = storedSetting("stubSetUp", {
  companyName: field.flag(true),
  titles: field.flag(true),
  columnHeaders: field.flag(true),
  period: field.flag(true),
  employeeNumber: field.flag(true),
  sin: field.flag(),
  glAccount: field.flag(),
  birthDate: field.flag(),
  customFields: field.list(z.string().max(20), 4),
  hiddenAccumulators: field.list(field.payCode),
});
export type StubSetUp = z.output<typeof stubSetUp.schema>;
