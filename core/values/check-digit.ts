/** The modulus 10 (Luhn) digit that completes these digits. SINs and business numbers both end in one. */
export function checkDigitFor(digits: string): string {
  let sum = 0;
  for (const [place, digit] of [...digits].reverse().entries()) {
    const value = Number(digit) * (place % 2 === 0 ? 2 : 1);
    sum += value > 9 ? value - 9 : value;
  }
  return String((10 - (sum % 10)) % 10);
}

export const passesCheckDigit = (digits: string): boolean => checkDigitFor(digits.slice(0, -1)) === digits.slice(-1);
