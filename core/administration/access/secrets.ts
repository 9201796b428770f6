import { randomBytes, randomInt, timingSafeEqual } from "node:crypto";
import { keyFrom } from "../../platform/store/keys.ts";

/** The cost of scrypt: one of the settings that OWASP recommends. Each hash records its own, so these can be raised. */
const COST = { N: 2 ** 15, r: 8, p: 3 };

export function hashOfSecret(secret: string): string {
  const salt = randomBytes(16);
  return ["scrypt", COST.N, COST.r, COST.p, salt.toString("base64"), keyFrom(secret, salt).toString("base64")].join(
    "$",
  );
}

export function matchesHash(secret: string, hash: string | null | undefined): boolean {
  const [, N, r, p, salt, key] = hash?.split("$") ?? [];
  if (!salt || !key) return false;
  return timingSafeEqual(
    keyFrom(secret, Buffer.from(salt, "base64"), { N: Number(N), r: Number(r), p: Number(p) }),
    Buffer.from(key, "base64"),
  );
}

/** The letters of a recovery code. There is no 0, O, 1, I or L, which are misread from paper. */
const LETTERS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";

export const newRecoveryCode = (): string =>
  Array.from({ length: 5 }, () => Array.from({ length: 4 }, () => LETTERS[randomInt(LETTERS.length)]).join("")).join(
    "-",
  );
