import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { closeSync, fstatSync, fsyncSync, openSync, readSync, writeFileSync } from "node:fs";
import { ENCRYPTED_MARK } from "../../platform/store/signature.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { keyFrom } from "../access/secrets.ts";

// An encrypted backup is this mark, a salt, a nonce, the payroll under AES-256-GCM, and the tag.
const MARK = Buffer.from(ENCRYPTED_MARK);
const [SALT, NONCE, TAG] = [16, 12, 16];
const HEADER = MARK.length + SALT + NONCE;
/** The cost of scrypt. It cannot change without a new mark at the start of the file. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const CHUNK = 2 ** 20;

function withFile<T>(path: string, flags: string, work: (file: number) => T): T {
  const file = openSync(path, flags, 0o600);
  try {
    return work(file);
  } finally {
    closeSync(file);
  }
}

function bytesAt(file: number, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  return bytes.subarray(0, readSync(file, bytes, 0, length, position));
}

function eachChunk(file: number, start: number, end: number, use: (chunk: Buffer) => void): void {
  for (let position = start; position < end; position += CHUNK)
    use(bytesAt(file, position, Math.min(CHUNK, end - position)));
}

export function encryptFile(from: string, to: string, passphrase: string): void {
  const [salt, nonce] = [randomBytes(SALT), randomBytes(NONCE)];
  const cipher = createCipheriv("aes-256-gcm", keyFrom(passphrase, salt, COST), nonce);
  withFile(to, "w", (target) => {
    writeFileSync(target, Buffer.concat([MARK, salt, nonce]));
    withFile(from, "r", (source) =>
      eachChunk(source, 0, fstatSync(source).size, (chunk) => writeFileSync(target, cipher.update(chunk))),
    );
    writeFileSync(target, Buffer.concat([cipher.final(), cipher.getAuthTag()]));
    fsyncSync(target);
  });
}

export function decryptFile(from: string, to: string, passphrase: string): void {
  const refusal = new Refusal("invalid", t("The passphrase is wrong, or the backup is damaged."), "passphrase");
  withFile(from, "r", (source) => {
    const end = fstatSync(source).size - TAG;
    if (end < HEADER) throw refusal;
    const decipher = createDecipheriv(
      "aes-256-gcm",
      keyFrom(passphrase, bytesAt(source, MARK.length, SALT), COST),
      bytesAt(source, MARK.length + SALT, NONCE),
    );
    decipher.setAuthTag(bytesAt(source, end, TAG));
    withFile(to, "w", (target) =>
      eachChunk(source, HEADER, end, (chunk) => writeFileSync(target, decipher.update(chunk))),
    );
    try {
      decipher.final();
    } catch {
      throw refusal;
    }
  });
}
