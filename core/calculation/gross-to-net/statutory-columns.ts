import type { BuiltInCode } from "./built-in-codes.ts";

/**
 * The codes that make up each column of statutory deductions. In Quebec `cpp` and `cpp2` are QPP and QPP2, and
 * `provincialTax` is Quebec's.
 */
export const STATUTORY_COLUMNS = {
  federalTax: ["federalTax"],
  provincialTax: ["provincialTax", "quebecTax"],
  cpp: ["cpp", "qpp"],
  cpp2: ["cpp2", "qpp2"],
  ei: ["ei", "eiQuebec"],
  qpip: ["qpip"],
} satisfies Record<string, BuiltInCode[]>;
