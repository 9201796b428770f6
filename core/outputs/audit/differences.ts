import { maskedAccount } from "../../values/identifiers.ts";
import { formatAmount } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { fieldInWords, fieldLabel } from "./wording.ts";

/** One value that was added, changed or removed. */
export interface Difference {
  field: string;
  /** The field in plainer words, for the window and for paper. */
  label: string;
  before: string;
  after: string;
}

const IN_CENTS =
  /^(amount|deduction|benefit|gross|net|total|cheques?|.*Maximum|maximumNet|protectedNet|additional.*Tax|northernDeduction|quebecDeductions|labourFundShares|income|expenses|payroll|exemption|insurableEarnings|federalTax|provincialTax|cpp2?|ei|qpip)$/;
const UNSHOWN = new Set(["id", "version"]);

function shown(key: string, value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "boolean") return value ? t("Yes") : t("No");
  if (typeof value === "number" && IN_CENTS.test(key) && Number.isInteger(value)) return formatAmount(value);
  // The trail is printed and passed round, so it shows only enough of these to tell them apart.
  return /^(sin|account)$|Sin/.test(key) && /^[\d ,]{5,}$/.test(String(value))
    ? maskedAccount(String(value))
    : String(value);
}

/**
 * The parts of a value, by name. A list's items are named by their codes where those are distinct, so that removing one
 * does not shift the rest.
 */
function partsOf(value: unknown): Map<string, unknown> {
  if (!Array.isArray(value)) return new Map(Object.entries(value ?? {}));
  const byCode = new Map(value.map((item) => [String(item?.code), item]));
  return byCode.size === value.length && !byCode.has("undefined")
    ? byCode
    : new Map(value.map((item, index) => [String(index + 1), item]));
}

const isWhole = (value: unknown): boolean =>
  typeof value !== "object" ||
  value === null ||
  (Array.isArray(value) && value.length > 0 && value.every((item) => typeof item !== "object"));

export function differencesOf(before: unknown, after: unknown, path: string[] = []): Difference[] {
  if (!isWhole(before) || !isWhole(after)) {
    const [was, now] = [before, after].map((side) =>
      typeof side === "object" ? partsOf(side) : new Map<string, unknown>(),
    ) as [Map<string, unknown>, Map<string, unknown>];
    return [...new Set([...was.keys(), ...now.keys()])].flatMap((key) =>
      UNSHOWN.has(key) ? [] : differencesOf(was.get(key), now.get(key), [...path, key]),
    );
  }
  const key = path.at(-1) ?? "";
  // A new record's many switches that are off, and figures that are nil, say nothing.
  const isBlank = (value: unknown): boolean =>
    value === undefined || value === null || value === "" || value === false || value === 0;
  if (JSON.stringify(before) === JSON.stringify(after) || (isBlank(before) && isBlank(after))) return [];
  return [
    {
      field: path.map(fieldInWords).join(" › "),
      label: path.map(fieldLabel).join(" › "),
      before: shown(key, before),
      after: shown(key, after),
    },
  ];
}
