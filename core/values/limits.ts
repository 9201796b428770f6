import { Refusal } from "./refusal.ts";
import { t } from "./translate.ts";

export const LARGEST_IMPORT_BYTES = 50 * 2 ** 20;
export const LARGEST_UNPACKED_BYTES = 300 * 2 ** 20;
export const MOST_IMPORT_ROWS = 500_000;
export const MOST_IMPORT_COLUMNS = 500;
export const LONGEST_IMPORT_LINE = 100_000;

export const tooLargeMessage = (): string =>
  t("The file is larger than {{most}} MB. Split it.", { most: LARGEST_IMPORT_BYTES / 2 ** 20 });

export const tooManyRows = (): Refusal =>
  new Refusal("invalid", t("The file has more than {{most}} rows. Split it.", { most: MOST_IMPORT_ROWS }));

export const tooManyColumns = (): Refusal =>
  new Refusal(
    "invalid",
    t("The file has more than {{most}} columns. Remove those that are not needed.", { most: MOST_IMPORT_COLUMNS }),
  );
