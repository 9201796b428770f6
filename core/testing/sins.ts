import { sinProblem } from "../values/identifiers.ts";

/** An invented SIN for each employee. The first is the one that the government uses in its examples. */
export function sinOf(count) {
  const digits = String(4645427 + count).padStart(8, "0");
  return [..."0123456789"].map((last) => digits + last).find((sin) => !sinProblem(sin));
}
