export type RefusalCode =
  | "invalid"
  | "not-found"
  | "conflict"
  | "wrong-state"
  | "no-rates"
  | "no-standards"
  | "ambiguous"
  | "forbidden"
  | "signed-out"
  | "file"
  | "cancelled"
  | "internal";

export interface Problem {
  /** A dotted path into the command's input, such as `bankAccounts.0.transit`. */
  field: string;
  message: string;
}

export interface RefusalData {
  code: RefusalCode;
  message: string;
  field?: string;
  problems: Problem[];
}

/** The one shape of error. Its message names the cause and the remedy. */
export class Refusal extends Error {
  readonly code: RefusalCode;
  readonly field: string | undefined;
  readonly problems: Problem[];

  constructor(code: RefusalCode, message: string, at: string | Problem[] = []) {
    super(message);
    this.name = "Refusal";
    this.code = code;
    this.problems = typeof at === "string" ? [{ field: at, message }] : at;
    this.field = this.problems[0]?.field;
  }

  toJSON(): RefusalData {
    return { code: this.code, message: this.message, field: this.field, problems: this.problems };
  }
}

export function refuseProblems(problems: Problem[]): void {
  const [first] = problems;
  if (first) throw new Refusal("invalid", first.message, problems);
}

export const problemIf = (fault: boolean, field: string, message: string): Problem[] =>
  fault ? [{ field, message }] : [];

/** A problem at each entry of a list that repeats an earlier one. `at` gives an entry's field. */
export function repeats(
  keys: readonly string[],
  at: (index: number) => string,
  messageOf: (key: string) => string,
): Problem[] {
  const seen = new Set<string>();
  return keys.flatMap((key, index) =>
    seen.size === seen.add(key).size ? { field: at(index), message: messageOf(key) } : [],
  );
}
