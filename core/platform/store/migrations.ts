import { ACCESS } from "./formats/format-1/access.ts";
import { BANKING } from "./formats/format-1/banking.ts";
import { CHEQUES } from "./formats/format-1/cheques.ts";
import { IMPORTS } from "./formats/format-1/imports.ts";
import { PAY } from "./formats/format-1/pay.ts";
import { YEAR_END } from "./formats/format-1/year-end.ts";
import { CORRECTIONS } from "./formats/format-2/corrections.ts";
import { DELIVERY } from "./formats/format-2/delivery.ts";
import { HISTORY } from "./formats/format-2/history.ts";
import { PROPOSALS } from "./formats/format-2/proposals.ts";
import { QUEBEC } from "./formats/format-2/quebec.ts";
import { TIMESHEETS } from "./formats/format-2/timesheets.ts";

const FORMAT_1 = [PAY, IMPORTS, CHEQUES, BANKING, YEAR_END, ACCESS].join("");
const FORMAT_2 = [HISTORY, TIMESHEETS, PROPOSALS, CORRECTIONS, DELIVERY, QUEBEC].join("");

/**
 * The SQL of each format. A file's version is the number of these that it has had. A released one is never edited: add
 * the next.
 */
export const MIGRATIONS: readonly string[] = [FORMAT_1, FORMAT_2];
