import { t } from "../../values/translate.ts";

export const BANK_FORMATS = [
  "standard-005",
  "rbc",
  "td",
  "bmo",
  "scotiabank",
  "cibc",
  "national-bank",
  "desjardins",
  "atb",
  "central-1",
  "td-80",
  "rbc-152",
  "scotiabank-105",
] as const;
export type BankFormat = (typeof BANK_FORMATS)[number];

export interface BankPreset {
  format: BankFormat;
  name: string;
  layout: "standard-005" | "td-80" | "rbc-152" | "scotiabank-105";
  institution: string;
  /** Suggested data centres. The bank tells each customer theirs. */
  dataCentres: { number: string; place: string; confirmed: boolean }[];
  defaults: { testFileNumber: string; routingLine: boolean; zeroReturnRouting: boolean };
  /** A source says that the bank treats the default test number as a test. */
  testNumberConfirmed: boolean;
  /** How many days before and after the file's making the bank takes a pay date. */
  window: { back: number; ahead: number } | null;
}

const centres = (confirmed: boolean, places: Record<string, string>): BankPreset["dataCentres"] =>
  Object.entries(places).map(([place, number]) => ({ number, place, confirmed }));

export function bankPresets(): Record<BankFormat, BankPreset> {
  // No live file is numbered 0000, so a bank that has no such rule is likelier to reject the test than to pay it.
  const defaults = { testFileNumber: "0000", routingLine: false, zeroReturnRouting: false };
  const preset = (
    format: BankFormat,
    name: string,
    institution: string,
    own: Partial<BankPreset> = {},
  ): BankPreset => ({
    format,
    name,
    layout: "standard-005",
    institution,
    dataCentres: [],
    defaults,
    testNumberConfirmed: false,
    window: null,
    ...own,
  });
  const rbc = {
    defaults: { testFileNumber: "TEST", routingLine: true, zeroReturnRouting: true },
    testNumberConfirmed: true,
  };
  const scotiabank = { dataCentres: centres(true, { Scotiabank: "00220" }), testNumberConfirmed: true };
  return {
    "standard-005": preset("standard-005", t("Standard 005"), ""),
    rbc: preset("rbc", t("RBC"), "003", {
      ...rbc,
      dataCentres: centres(true, {
        Halifax: "00330",
        Montréal: "00310",
        Toronto: "00320",
        Winnipeg: "00370",
        Regina: "00278",
        Calgary: "00390",
        Vancouver: "00300",
      }),
      window: { back: 30, ahead: 173 },
    }),
    td: preset("td", t("TD"), "004", {
      dataCentres: centres(false, { Toronto: "00420", Montréal: "00410", Vancouver: "00400", Calgary: "00490" }),
    }),
    bmo: preset("bmo", t("BMO"), "001", {
      dataCentres: centres(false, { Toronto: "00120", Montréal: "00110", Vancouver: "00100", Calgary: "00190" }),
      testNumberConfirmed: true,
    }),
    scotiabank: preset("scotiabank", t("Scotiabank"), "002", scotiabank),
    cibc: preset("cibc", t("CIBC"), "010", { dataCentres: centres(false, { Toronto: "01020" }) }),
    "national-bank": preset("national-bank", t("National Bank"), "006", {
      dataCentres: centres(false, { [t("National Bank")]: "00610" }),
    }),
    desjardins: preset("desjardins", t("Desjardins"), "815", { dataCentres: centres(true, { Desjardins: "81510" }) }),
    atb: preset("atb", t("ATB"), "219", { dataCentres: centres(false, { ATB: "21990" }) }),
    "central-1": preset("central-1", t("Central 1"), "809", {
      dataCentres: centres(true, { [t("Outside Ontario")]: "86900", Ontario: "86920" }),
      window: { back: 30, ahead: 45 },
    }),
    "td-80": preset("td-80", t("TD 80-byte"), "004", { layout: "td-80", window: { back: 30, ahead: 35 } }),
    "rbc-152": preset("rbc-152", t("RBC STD152"), "003", { ...rbc, layout: "rbc-152" }),
    "scotiabank-105": preset("scotiabank-105", t("Scotiabank 105-byte"), "002", {
      ...scotiabank,
      layout: "scotiabank-105",
    }),
  };
}
