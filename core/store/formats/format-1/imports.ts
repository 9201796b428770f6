export const IMPORTS = `
CREATE TABLE imports (
  id INTEGER PRIMARY KEY,
  kind TEXT NOT NULL,
  fileName TEXT NOT NULL,
  digest TEXT NOT NULL
) STRICT;
`;
