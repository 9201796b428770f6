import { createHmac, randomBytes, scryptSync } from "node:crypto";
import { headerOf, kindOf, MARKS } from "./signature.ts";

/** The cost of scrypt: one of the settings that OWASP recommends. Files do not record it, so it cannot change. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const MOST_MEMORY = 2 ** 28;
const SECRET_BYTES = 16;
// An encrypted file begins with a mark of 4 bytes, a salt of 8 and a check of 4. SQLite keeps these 16 as they are.
const [SALT_END, HEADER_END] = [12, 16];

/** What opens an encrypted file. */
export interface FileKey {
  /** How every file under this key begins. */
  header: Buffer;
  /** Derived from the passphrase. Written out, it is the recovery key. */
  secret: Buffer;
  /** What was typed, to try on the other payrolls that a task needs. */
  typed: string;
}

/** A payroll or a copy of one, with its key if it is encrypted. */
export interface PayrollFile {
  readonly path: string;
  readonly key?: FileKey;
}

/** Derives a key from a password. Accents are normalised, so that another keyboard gives the same key. */
export const keyFrom = (secret: string, salt: Buffer, cost = COST): Buffer =>
  scryptSync(secret.normalize("NFKC"), salt, 32, { ...cost, maxmem: MOST_MEMORY });

const secretOf = (passphrase: string, salt: Buffer): Buffer => keyFrom(passphrase, salt).subarray(0, SECRET_BYTES);
const derived = (secret: Buffer, purpose: string): Buffer => createHmac("sha256", secret).update(purpose).digest();

/** The check in the header tells a wrong passphrase from a damaged file, which SQLite cannot. */
const keyOf = (salt: Buffer, secret: Buffer, typed: string): FileKey => ({
  header: Buffer.concat([salt, derived(secret, "check")], HEADER_END),
  secret,
  typed,
});

const newSalt = (mark: string): Buffer => Buffer.concat([Buffer.from(mark), randomBytes(SALT_END - mark.length)]);

export function newKey(passphrase: string, kind: "payroll" | "backup" = "payroll"): FileKey {
  const salt = newSalt(MARKS[kind]);
  return keyOf(salt, secretOf(passphrase, salt), passphrase);
}

/** A key that is never stored, for a temporary file. */
export const throwawayKey = (): FileKey => keyOf(newSalt(MARKS.backup), randomBytes(SECRET_BYTES), "");

/** The key as SQLite takes it. The empty text is no key. */
export const cipherKeyOf = (key: FileKey | undefined): string =>
  key ? `raw:${derived(key.secret, "pages").toString("hex")}${key.header.toString("hex")}` : "";

export const recoveryKeyOf = ({ secret }: FileKey): string =>
  secret
    .toString("hex")
    .toUpperCase()
    .replace(/(.{4})(?!$)/g, "$1-");

/** The secret in a recovery key, however it was spaced, and with letters that look like 0 and 1 read as those. */
function secretInRecoveryKey(text: string): Buffer | undefined {
  const digits = text.replace(/[\s-]/g, "").replace(/o/gi, "0").replace(/[il]/gi, "1");
  return /^[0-9a-f]{32}$/i.test(digits) ? Buffer.from(digits, "hex") : undefined;
}

/** The key that a passphrase or a recovery key gives for a header, if it is the right one. */
export function keyForHeader(header: Buffer, typed: string): FileKey | undefined {
  const salt = header.subarray(0, SALT_END);
  for (const find of [() => secretInRecoveryKey(typed), () => typed && secretOf(typed, salt)]) {
    const secret = find();
    const key = secret ? keyOf(salt, secret, typed) : undefined;
    if (key?.header.equals(header)) return key;
  }
  return undefined;
}

/** The key of an encrypted file, from the first of these keys, passphrases or recovery keys that fits. */
export function findKey(path: string, ...tries: (FileKey | string | undefined)[]): FileKey | undefined {
  const header = headerOf(path).subarray(0, HEADER_END);
  const known = tries.find((each): each is FileKey => typeof each === "object" && each.header.equals(header));
  if (known) return known;
  for (const typed of new Set(tries.map((each) => (typeof each === "object" ? each.typed : (each ?? ""))))) {
    const key = keyForHeader(header, typed);
    if (key) return key;
  }
  return undefined;
}

/** Whether a file is a payroll under this key, or a plain one if there is no key. */
export const isUnder = (path: string, key: FileKey | undefined): boolean =>
  key ? key.header.equals(headerOf(path).subarray(0, HEADER_END)) : kindOf(path) === "plain";
