import type { Address } from "../../values/address.ts";
import { parseProvince, provinceOfPostalCode } from "../../values/province.ts";

// The states and territories that the CRA's schema lists.
const STATES = new Set(
  "AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND OH OK OR PA PR RI SC SD TN TX UT VT VA WA WV WI WY AS FM GU MH MP PW VI".split(
    " ",
  ),
);
const CANADIAN_CODE = /^[A-Z]\d[A-Z]\d[A-Z]\d$/;
const ZIP_CODE = /^\d{5}(-?\d{4})?$/;

export interface Place {
  /** A province, a state, `ZZ` overseas, or blank if the address does not say. */
  code: string;
  country: "CAN" | "USA" | "";
  postalCode: string;
  isPostalCodeSound: boolean;
}

/** The country and region of an address, told from its region and postal code: WA 6000 is in Australia. */
export function placeOf({ region, postalCode: written }: Address): Place {
  const postalCode = written.toUpperCase().replace(/[^A-Z0-9-]/g, "");
  const bare = postalCode.replace("-", "");
  const state = region.toUpperCase().match(/^([A-Z]{2})(?:[ ,]+USA?)?$/)?.[1] ?? "";
  if (STATES.has(state) && (!postalCode || ZIP_CODE.test(postalCode)))
    return { code: state, country: "USA", postalCode, isPostalCodeSound: postalCode !== "" };
  const province = parseProvince(region.replace(/[ ,]+canada$/i, "")) ?? provinceOfPostalCode(bare);
  if (CANADIAN_CODE.test(bare) || (province && province !== "ZZ"))
    return { code: province ?? "", country: "CAN", postalCode: bare, isPostalCodeSound: CANADIAN_CODE.test(bare) };
  return { code: region || postalCode ? "ZZ" : "", country: "", postalCode, isPostalCodeSound: true };
}
