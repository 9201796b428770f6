/** Splits the one line that describes a bank at its commas: name, street, city, province, postal code. */
export function bankPieces(
  text: string,
): Partial<Record<"name" | "street" | "city" | "province" | "postalCode", string>> {
  const [name, ...rest] = text.split(", ");
  const postalCode = /^[A-Z]\d[A-Z] ?\d[A-Z]\d$/i.test(rest.at(-1) ?? "") ? rest.pop()?.replace(" ", "") : undefined;
  const province = /^[A-Z]{2}$/.test(rest.at(-1) ?? "") ? rest.pop() : undefined;
  return { name, province, postalCode, city: rest.pop(), street: rest.join(", ") };
}
