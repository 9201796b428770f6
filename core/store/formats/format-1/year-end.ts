export const YEAR_END = ``;
