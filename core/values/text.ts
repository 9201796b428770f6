// Letters that Unicode does not decompose into a base letter and an accent.
const PLAIN_LETTERS: Record<string, string> = {
  œ: "oe",
  æ: "ae",
  ß: "ss",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
  ħ: "h",
  ŋ: "n",
  "’": "'",
  "‘": "'",
};

const PLAIN_WORDS = /^[!-~]+(?: [!-~]+)*$/;

/** Lower case, without accents or extra spaces: the form in which text is searched and matched. */
export function fold(text: string): string {
  if (PLAIN_WORDS.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .toLowerCase()
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/\s+/g, " ")
    .trim();
}

/** One line of text as it is stored: accents composed, and no control characters or extra spaces. */
export function tidy(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
}

/** True when every word searched for is somewhere in the folded text. */
export function matcherFor(search: string): (foldedText: string) => boolean {
  const words = fold(search).split(/[ ,]+/);
  return (foldedText) => words.every((word) => foldedText.includes(word));
}

/** What a search of the list of employees looks in. */
export const searchedText = (row: Record<"number" | "name" | "department" | "position", string>): string =>
  `${row.number} ${row.name} ${row.department} ${row.position}`;

const NATURAL_ORDER = new Intl.Collator("en-CA", { numeric: true });

/** Orders 2 before 10, and É with E. */
export const compareNaturally = (a: string, b: string): number =>
  NATURAL_ORDER.compare(a, b) || Number(a > b) - Number(a < b);

export const listedName = (person: { surname: string; givenName: string }): string =>
  person.givenName ? `${person.surname}, ${person.givenName}` : person.surname;

/** Text that is safe as a file's name on any system. */
export const safeFileName = (text: string): string =>
  tidy(text.replace(/[<>:"/\\|?*]/g, " "))
    .slice(0, 100)
    .replace(/^[. ]+|[. ]+$/g, "") || "payroll";

/** Puts an apostrophe before text that starts like a formula, so that a spreadsheet does not run it. */
export const notAFormula = (text: string): string => (/^[=+\-@\t\r]/.test(text) ? `'${text}` : text);
