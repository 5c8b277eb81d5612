/** A source of numbers uniform on (0, 1). */
export type Random = () => number;

/** MurmurHash3's finaliser: every input bit affects every output bit. */
function scramble(word: number): number {
  let x = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/** One seed from several integers, so that each piece of parallel work has a stream of its own. */
export function deriveSeed(...parts: number[]): number {
  return parts.reduce((seed, part) => scramble(seed + scramble(part | 0) + 0x9e3779b9), 0) >>> 0;
}

/** Doty-Humphrey's small fast counting generator, sfc32. */
export function createRandom(...seed: number[]): Random {
  let a = deriveSeed(...seed, 1);
  let b = deriveSeed(...seed, 2);
  let c = deriveSeed(...seed, 3);
  let counter = 1;
  return () => {
    const output = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + output) | 0;
    return ((output >>> 0) + 0.5) / 2 ** 32;
  };
}

export function randomIndex(random: Random, count: number): number {
  return Math.floor(random() * count);
}

/** A Fisher-Yates shuffle of a copy. */
export function shuffled<Item>(random: Random, items: readonly Item[]): Item[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = randomIndex(random, i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

/** Unseeded, and unique for all practical purposes. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
