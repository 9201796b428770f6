import { t } from "./translate.ts";

export const LARGEST_IMPORT_BYTES = 20 * 2 ** 20;

export const tooLargeMessage = (): string =>
  t("The file is larger than {{most}} MB. Split it.", { most: LARGEST_IMPORT_BYTES / 2 ** 20 });
