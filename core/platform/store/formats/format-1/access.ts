export const ACCESS = `
-- A user has a level, whose privileges are in the code, or else a list of their own.
CREATE TABLE users (
  id TEXT PRIMARY KEY COLLATE NOCASE,
  name TEXT NOT NULL,
  level INTEGER,
  privileges TEXT NOT NULL CHECK (json_valid(privileges)),
  groupId INTEGER REFERENCES records,
  passwordHash TEXT,
  failures INTEGER NOT NULL DEFAULT 0,
  retryAt INTEGER NOT NULL DEFAULT 0,
  version INTEGER NOT NULL
) STRICT;
INSERT INTO users (id, name, level, privileges, version) VALUES ('supervisor', '', 1, '[]', 1);

-- It has a row while passwords are on.
CREATE TABLE passwordPolicy (
  one INTEGER PRIMARY KEY CHECK (one = 1),
  idleMinutes INTEGER NOT NULL,
  recoveryHash TEXT NOT NULL
) STRICT;
`;
