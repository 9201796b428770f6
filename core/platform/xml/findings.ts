import { refuseProblems } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";

/** What a check of a slip or a record found. An error stops its file from being written. */
export interface Finding {
  severity: "error" | "warning";
  message: string;
}

export const errorIf = (fault: unknown, message: () => string): Finding[] =>
  fault ? [{ severity: "error", message: message() }] : [];
export const warningIf = (doubt: unknown, message: () => string): Finding[] =>
  doubt ? [{ severity: "warning", message: message() }] : [];

export const aboutPerson = (person: { number: string; surname: string; givenName: string }, message: string): string =>
  `${`${person.number} ${listedName(person)}`.trim()}: ${message}`;

/** Refuses with every error, or else gives the warnings. */
export function passFindings(findings: readonly Finding[]): string[] {
  refuseProblems(findings.flatMap(({ severity, message }) => (severity === "error" ? { field: "", message } : [])));
  return findings.map(({ message }) => message);
}

/** Cuts text to an agency's lengths, and notes each cut so that none goes unseen. */
export function createCutter(): { cut(text: string, most: number): string; findings: Finding[] } {
  const findings: Finding[] = [];
  return {
    findings,
    cut(text, most) {
      if (text.length <= most) return text;
      const short = [...text].slice(0, most).join("").trim();
      findings.push(
        ...warningIf(short !== text, () => t("“{{text}}” is shortened to “{{short}}” in the file.", { text, short })),
      );
      return short;
    },
  };
}
