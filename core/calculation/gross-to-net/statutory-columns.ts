import type { BuiltInCode } from "./built-in-codes.ts";

/** In Quebec `cpp` and `cpp2` are QPP and QPP2, and `provincialTax` is Quebec's. */
export const STATUTORY_COLUMNS = {
  federalTax: ["federalTax"],
  provincialTax: ["provincialTax", "quebecTax"],
  cpp: ["cpp", "qpp"],
  cpp2: ["cpp2", "qpp2"],
  ei: ["ei", "eiQuebec"],
  qpip: ["qpip"],
} satisfies Record<string, BuiltInCode[]>;
