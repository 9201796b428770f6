import { shownTime } from "./timing.ts";

/** A row of a table: the work, its target, the figure and, if it is a time that grows with the work, its milliseconds. */
export type Figure = [work: string, target: string, figure: string, ms?: number];

export const timeFigure = (work: string, target: string, ms: number, megabytes?: number): Figure => [
  work,
  target,
  megabytes === undefined ? shownTime(ms) : `${shownTime(ms)}, ${megabytes.toFixed(0)} MB`,
  ms,
];

export const ratioFigure = (work: string, target: string, ratio: number): Figure => [work, target, ratio.toFixed(2)];

export const counted = (employees: number): string => `${employees.toLocaleString("en-CA")} employees`;
