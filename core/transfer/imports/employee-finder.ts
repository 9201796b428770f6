import { fold } from "../../values/text.ts";

export const withoutZeros = (number: string): string => number.replace(/^0+(?=\d+$)/, "");

/** The form in which a number or an alias is matched. */
export const aliasKey = (text: string): string => withoutZeros(fold(text));

export interface EmployeeFinder<Person> {
  exactly(number: string): Person | undefined;
  /** The only person whose number is this one but for leading zeros, which spreadsheets drop. */
  loosely(number: string): Person | undefined;
}

export function employeeFinder<Person extends { number: string }>(people: Person[]): EmployeeFinder<Person> {
  const exact = new Map(people.map((person) => [person.number.toLowerCase(), person]));
  const loose = Map.groupBy(people, (person) => withoutZeros(person.number));
  return {
    exactly: (number) => exact.get(number.toLowerCase()),
    loosely(number) {
      const found = loose.get(withoutZeros(number));
      return found?.length === 1 ? found[0] : undefined;
    },
  };
}
