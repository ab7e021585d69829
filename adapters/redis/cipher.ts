/**
 * What is kept in Redis, in format 1. Later releases must still open it.
 *
 * A key is `interest:1:` and an HMAC of its name, so no person or channel can be read from it. A value is `1:` and then,
 * in base64url, a 12-byte nonce, a 16-byte tag and the AES-256-GCM ciphertext. The name is authenticated with it, so a
 * value cannot be moved to another key.
 */
import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

const FORMAT = '1:';
const [NONCE_BYTES, TAG_BYTES] = [12, 16];

/** A key for one purpose, from `INTEREST_SECRET`. */
export function derivedKey(secret: string, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', Buffer.from(secret, 'hex'), '', `interest ${purpose}`, 32));
}

export class Cipher {
  readonly #forKeys: Buffer;
  readonly #forValues: Buffer;

  constructor(secret: string) {
    this.#forKeys = derivedKey(secret, 'keys');
    this.#forValues = derivedKey(secret, 'values');
  }

  keyFor(name: string): string {
    return `interest:${FORMAT}${createHmac('sha256', this.#forKeys).update(name).digest('base64url')}`;
  }

  seal(name: string, text: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.#forValues, nonce).setAAD(Buffer.from(name));
    const sealed = Buffer.concat([cipher.update(text), cipher.final()]);
    return FORMAT + Buffer.concat([nonce, cipher.getAuthTag(), sealed]).toString('base64url');
  }

  /** Gives nothing for another secret, another format or a damaged value. */
  open(name: string, value: string): string | undefined {
    if (!value.startsWith(FORMAT)) return undefined;
    const bytes = Buffer.from(value.slice(FORMAT.length), 'base64url');
    try {
      const decipher = createDecipheriv('aes-256-gcm', this.#forValues, bytes.subarray(0, NONCE_BYTES), {
        authTagLength: TAG_BYTES,
      });
      decipher.setAAD(Buffer.from(name)).setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
      return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)), decipher.final()]).toString();
    } catch {
      return undefined;
    }
  }
}
