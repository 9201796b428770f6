import type { PayrollFile } from "./keys.ts";

// The keys of the payrolls that this process has open, so that a snapshot or a second connection needs only the path.
const held: PayrollFile[] = [];

/** Keeps a file's key until the function that is returned is called. */
export function holdKey({ path, key }: PayrollFile): () => void {
  const entry = { path, key };
  held.push(entry);
  return () => {
    if (held.includes(entry)) held.splice(held.indexOf(entry), 1);
  };
}

/** The file at a path, with the key that was last held for it. */
export const withHeldKey = (path: string): PayrollFile => held.findLast((each) => each.path === path) ?? { path };

/** Holds a key while the work opens or makes its file. */
export function holdingKey<T>(file: PayrollFile, work: (path: string) => T): T {
  const release = holdKey(file);
  try {
    return work(file.path);
  } finally {
    release();
  }
}
