/** A check passes if it has no problems. */
export interface Result {
  name: string;
  problems: string[];
}
