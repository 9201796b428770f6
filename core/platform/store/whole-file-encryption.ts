import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { keyFrom } from "./keys.ts";
import { MARKS } from "./signature.ts";

// The first release's encrypted backup is this mark, a salt, a nonce, the payroll under AES-256-GCM, and the tag.
const MARK = Buffer.from(MARKS.firstReleaseBackup);
const [SALT, NONCE, TAG] = [16, 12, 16];
const HEADER = MARK.length + SALT + NONCE;

/** Encrypts a file that SQLite cannot read, such as a damaged payroll that was set aside. */
export function encryptWholeFile(from: string, to: string, passphrase: string): void {
  const [salt, nonce] = [randomBytes(SALT), randomBytes(NONCE)];
  const cipher = createCipheriv("aes-256-gcm", keyFrom(passphrase, salt), nonce);
  const encrypted = cipher.update(readFileSync(from));
  writeFileSync(to, Buffer.concat([MARK, salt, nonce, encrypted, cipher.final(), cipher.getAuthTag()]));
}

/** Decrypts a file in memory. Undefined if the passphrase is wrong or the file is damaged. */
export function decryptWholeFile(path: string, passphrase: string): Buffer | undefined {
  const bytes = readFileSync(path);
  if (bytes.length < HEADER + TAG) return undefined;
  const key = keyFrom(passphrase, bytes.subarray(MARK.length, MARK.length + SALT));
  const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(HEADER - NONCE, HEADER));
  const plain = decipher.setAuthTag(bytes.subarray(-TAG)).update(bytes.subarray(HEADER, -TAG));
  try {
    decipher.final();
    return plain;
  } catch {
    return undefined;
  }
}
