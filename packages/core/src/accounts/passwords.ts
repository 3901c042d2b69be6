import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

const BLOCK_SIZE = 8;
const KEY_BYTES = 32;

/** A salted scrypt hash that names its own cost, so the setting can rise without locking anyone out. */
export async function hashPassword(password: string, cost: number): Promise<string> {
  const salt = randomBytes(16).toString('base64');
  const key = await derive(password, salt, cost);
  return ['scrypt', cost, salt, key.toString('base64')].join('$');
}

export async function verifyPassword(password: string, hash: string): Promise<boolean> {
  const [, cost, salt = '', key = ''] = hash.split('$');
  const expected = Buffer.from(key, 'base64');
  const actual = await derive(password, salt, Number(cost));
  return expected.length === KEY_BYTES && timingSafeEqual(actual, expected);
}

function derive(password: string, salt: string, cost: number): Promise<Buffer> {
  const N = 2 ** cost;
  const options = { N, r: BLOCK_SIZE, maxmem: 256 * BLOCK_SIZE * (N + 2) };
  return new Promise((resolve, reject) => {
    // The same accented letter is different bytes on different keyboards.
    scrypt(
      password.normalize('NFKC'),
      Buffer.from(salt, 'base64'),
      KEY_BYTES,
      options,
      (error, key) => (error ? reject(error) : resolve(key)),
    );
  });
}
