import type { GridRow } from "../../platform/files/grid.ts";
import { t } from "../../values/translate.ts";
import { squeezed } from "./fields/field.ts";

/** The headers that mark each time clock's export. They are from public samples, not from the makers' specifications. */
const MARKS: [program: string, headers: string[]][] = [
  ["Clockify", ["durationh", "durationdecimal"]],
  ["Toggl", ["billable", "startdate", "starttime", "duration"]],
  ["Homebase", ["clockindate", "clockintime"]],
  ["Homebase", ["totalpaidhours", "estimatedwages"]],
  ["Deputy", ["employeeexportcode"]],
];

const PUNCH = /^(time|punch\w*|timestamp|datetime|inout|(clock|time)(in|out)|in|out|heure|entree|sortie|pointage)$/;

export interface OtherProgram {
  /** Its name. A punch clock has none. */
  name: string | undefined;
  header: GridRow;
}

/** The time clock that wrote a file, if its first rows have that program's headers. */
export function otherProgramOf(top: readonly GridRow[]): OtherProgram | undefined {
  const rows = top.map((header) => ({ header, names: header.cells.map((cell) => squeezed(cell.slice(0, 60))) }));
  for (const { header, names } of rows) {
    const [name] = MARKS.find(([, marks]) => marks.every((mark) => names.includes(mark))) ?? [];
    if (name) return { name, header };
  }
  const punches = rows.find(({ names }) => names.length > 1 && names.some((name) => PUNCH.test(name)));
  // With no date anywhere, “Time” is more likely the hours worked.
  const isDated = top.some(({ cells }) => cells.some((cell) => /\d[-/]\d+[-/]\d|\d ?[ap]m$/i.test(cell)));
  return punches && isDated ? { name: undefined, header: punches.header } : undefined;
}

export const cannotRead = ({ name }: OtherProgram): string =>
  name
    ? t(
        "This is an export from {{program}}, which an import of hours does not read by itself. Import it as a time sheet, or say which columns hold the employee's number and the hours to pay.",
        { program: name },
      )
    : t(
        "This looks like a punch clock's file: it has times, and no Hours column. Import it as a time sheet, or say which column holds the hours.",
      );
