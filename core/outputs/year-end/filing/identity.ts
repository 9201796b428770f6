import { inSlipLetters } from "../../../platform/xml/letters.ts";
import { placeOf } from "../../../platform/xml/place.ts";
import type { XmlTree } from "../../../platform/xml/xml.ts";
import type { Address } from "../../../values/address.ts";
import type { SlipContent } from "../slip.ts";

const LINE = 30;
type Cut = (text: string, most: number) => string;

/** Splits a long name or street at a space into two lines, before anything is cut. */
export function twoLines(written: string, cut: Cut): [string, string] {
  const text = inSlipLetters(written);
  if (text.length <= LINE) return [text, ""];
  const space = text.lastIndexOf(" ", LINE);
  const at = space > 0 ? space : LINE;
  return [text.slice(0, at), cut(text.slice(at).trim(), LINE)];
}

export function addressTree(address: Address, country: string, cut: Cut): XmlTree {
  const place = placeOf(address);
  const [first, second] = twoLines(
    place.code === "ZZ" ? [address.street, address.region].filter(Boolean).join(", ") : address.street,
    cut,
  );
  return {
    addr_l1_txt: first,
    addr_l2_txt: second,
    cty_nm: cut(inSlipLetters(address.city), 28),
    prov_cd: place.code,
    cntry_cd: place.country || country,
    pstl_cd: cut(place.postalCode, 10),
  };
}

/** A name as the CRA's XML has it: the surname, the first given name, and the initial of a second. */
export function nameTree({ surname, givenName }: SlipContent, cut: Cut): XmlTree {
  const [first = "", second = ""] = inSlipLetters(givenName).split(" ");
  return {
    snm: cut(inSlipLetters(surname), 20),
    gvn_nm: cut(first, 12),
    init: second.match(/\p{L}/u)?.[0].toUpperCase().slice(0, 1),
  };
}

export function businessTree(name: string, cut: Cut): XmlTree {
  const [l1_nm, l2_nm] = twoLines(name, cut);
  return { l1_nm, l2_nm };
}
