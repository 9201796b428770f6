export const QUEBEC = `
-- Cancelled RL-1s go in a file of their own. lastNumber is the highest slip number in a file, without its check digit.
ALTER TABLE slipFiles ADD COLUMN cancels INTEGER NOT NULL DEFAULT 0;
ALTER TABLE slipFiles ADD COLUMN lastNumber INTEGER;
`;
