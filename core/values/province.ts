import { fold } from "./text.ts";
import { t } from "./translate.ts";

/** Provinces of employment. `ZZ` is outside Canada. */
export const PROVINCES = ["AB", "BC", "MB", "NB", "NL", "NS", "NT", "NU", "ON", "PE", "QC", "SK", "YT", "ZZ"] as const;
export type Province = (typeof PROVINCES)[number];

export const provinceNames = (): Record<Province, string> => ({
  AB: t("Alberta"),
  BC: t("British Columbia"),
  MB: t("Manitoba"),
  NB: t("New Brunswick"),
  NL: t("Newfoundland and Labrador"),
  NS: t("Nova Scotia"),
  NT: t("Northwest Territories"),
  NU: t("Nunavut"),
  ON: t("Ontario"),
  PE: t("Prince Edward Island"),
  QC: t("Quebec"),
  SK: t("Saskatchewan"),
  YT: t("Yukon"),
  ZZ: t("Outside Canada"),
});

const SPELLINGS: Record<Province, string> = {
  AB: "alberta alta alb",
  BC: "britishcolumbia colombiebritannique cb",
  MB: "manitoba man",
  NB: "newbrunswick nouveaubrunswick",
  NL: "newfoundlandandlabrador newfoundlandlabrador newfoundland terreneuveetlabrador terreneuve nfld nf tnl",
  NS: "novascotia nouvelleecosse ne",
  NT: "northwestterritories territoiresdunordouest nwt tno",
  NU: "nunavut",
  ON: "ontario ont",
  PE: "princeedwardisland ileduprinceedouard pei ipe",
  QC: "quebec que pq",
  SK: "saskatchewan sask",
  YT: "yukon yukonterritory yk",
  ZZ: "outsidecanada horscanada horsducanada",
};

const BY_SPELLING = new Map(
  PROVINCES.flatMap((code) => [code.toLowerCase(), ...SPELLINGS[code].split(" ")].map((name) => [name, code] as const)),
);

/** Reads a province's code, name or usual abbreviation, in English or French. */
export const parseProvince = (text: string): Province | undefined =>
  BY_SPELLING.get(fold(text).replace(/[^a-z0-9]/g, ""));

// By a postal code's first letter. X is shared by two territories.
const POSTAL_DISTRICTS = {
  NL: "A",
  NS: "B",
  PE: "C",
  NB: "E",
  QC: "GHJ",
  ON: "KLMNP",
  MB: "R",
  SK: "S",
  AB: "T",
  BC: "V",
  YT: "Y",
};

export function provinceOfPostalCode(code: string): string | undefined {
  const letter = /^([A-Z])\d[A-Z][ -]?\d[A-Z]\d$/.exec(code.toUpperCase())?.[1];
  return letter && Object.entries(POSTAL_DISTRICTS).find(([, letters]) => letters.includes(letter))?.[0];
}
