export interface Address {
  street: string;
  city: string;
  /** A province, or a state abroad. */
  region: string;
  postalCode: string;
}

export const NO_ADDRESS: Address = { street: "", city: "", region: "", postalCode: "" };

export function addressLines({ street, city, region, postalCode }: Address): string[] {
  return [street, [city, region, postalCode].filter(Boolean).join(" ")].filter(Boolean);
}
