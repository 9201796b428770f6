export type RefusalCode =
  | "invalid"
  | "not-found"
  | "conflict"
  | "wrong-state"
  | "no-rates"
  | "ambiguous"
  | "forbidden"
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
