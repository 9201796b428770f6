import { earnsVacationUnder, isVacationPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import type { Province } from "../../values/province.ts";
import { standardsEditions } from "../standards/editions.ts";
import type { StoredCode } from "./schema.ts";

/** A new payroll's codes, with vacation pay earned on just what the province's latest law says. */
export function withVacationByLaw(province: Province | undefined, codes: StoredCode[]): StoredCode[] {
  if (!province) return codes;
  const editions = standardsEditions();
  const latest = editions.findLast(({ jurisdiction, vacation }) => jurisdiction === province && vacation);
  if (!latest) return codes;
  const law = { editions, jurisdiction: latest.jurisdiction };
  const earnings = codes.flatMap((code) =>
    code.kind === "earning" && earnsVacationUnder(law, latest.lastDay, code) ? code.code : [],
  );
  return codes.map((code) => (code.kind === "accumulator" && isVacationPay(code) ? { ...code, earnings } : code));
}
