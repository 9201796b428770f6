import { passesCheckDigit } from "./check-digit.ts";
import { halfWidth } from "./numbers.ts";
import { t } from "./translate.ts";

/** Drops the spaces and dashes with which people group an identifier. */
export const compact = (text: string): string =>
  halfWidth(text)
    .replace(/[\s\-‐‑–]/g, "")
    .toUpperCase();

// These messages never repeat the number, so that none reaches a log.
export function sinProblem(sin: string): string | undefined {
  if (!/^\d{9}$/.test(sin)) return t("A SIN has nine digits.");
  if (/^0+$/.test(sin)) return t("A SIN cannot be all zeros. Leave it blank until you have it.");
  if (!passesCheckDigit(sin)) return t("This SIN fails its check digit. Look for a mistyped or swapped digit.");
  return undefined;
}

export function payrollAccountProblem(account: string): string | undefined {
  if (!/^\d{9}RP\d{4}$/.test(account)) {
    return t("A payroll account is nine digits, RP and four digits, such as 123456782RP0001.");
  }
  if (/^0{9}|0{4}$/.test(account)) return t("Neither part of a payroll account can be all zeros.");
  if (!passesCheckDigit(account.slice(0, 9))) {
    return t("This business number fails its check digit. Look for a mistyped or swapped digit.");
  }
  return undefined;
}

export const formatSin = (sin: string): string => sin.replace(/^(\d{3})(\d{3})(\d{3})$/, "$1 $2 $3");

export const formatPostalCode = (code: string): string =>
  code.toUpperCase().replace(/^([A-Z]\d[A-Z])[ -]?(\d[A-Z]\d)$/, "$1 $2");

export const maskedAccount = (account: string): string => `•••${account.slice(-3)}`;

/**
 * Hides long numbers in text that we did not write, such as a library's error, which may quote a SIN or a bank account.
 */
export const withoutLongNumbers = (text: string): string => text.replace(/\d(?:[ -]?\d){4,}/g, "•••");
