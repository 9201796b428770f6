import type { GlLayout } from "../../values/gl-code.ts";
import { writtenCode } from "../../values/gl-code.ts";

export interface AccountParts {
  account: string;
  subAccount: string;
  /** The department's part of the code, or null where codes have none. */
  department: string | null;
}

/** The parts of a code as it was posted, unless it was posted under another layout. */
function postedParts({ parts, separator }: GlLayout, code: string): string[] | undefined {
  if (parts.length < 2) return undefined;
  if (separator) return code.split(separator).length === parts.length ? code.split(separator) : undefined;
  let end = 0;
  const pieces = parts.map(({ length }) => {
    end += length;
    return code.slice(end - length, end);
  });
  return end === code.length ? pieces : undefined;
}

/** Splits a code into account and sub-account. With no layout, a hyphen starts the sub-account. */
export function accountParts(layout: GlLayout, code: string): AccountParts {
  const pieces = postedParts(layout, code)?.map((piece) => piece.trim());
  if (!pieces) {
    const [account = "", ...rest] = code.split("-");
    return { account, subAccount: rest.join("-"), department: null };
  }
  const main = layout.parts.findIndex(({ source }) => source === "account");
  const department = layout.parts.findIndex(({ source }) => source === "department");
  return {
    account: pieces[main] ?? "",
    subAccount: pieces.filter((_piece, index) => index !== main && index !== department).join(layout.separator),
    department: pieces[department] ?? null,
  };
}

/** The same code in another department. */
export function inDepartment(layout: GlLayout, code: string, department: string): string {
  const pieces = department ? postedParts(layout, code) : undefined;
  return pieces
    ? writtenCode(
        layout,
        pieces.map((piece, index) => (layout.parts[index]?.source === "department" ? department : piece)),
      )
    : code;
}
