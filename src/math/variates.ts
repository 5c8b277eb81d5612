import type { Random } from "./random.ts";

/** Standard normal, by Box and Muller (1958). */
export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
}

/** Gamma with unit scale, by Marsaglia and Tsang (2000). shape > 0. */
export function gamma(random: Random, shape: number): number {
  if (shape < 1) return gamma(random, shape + 1) * random() ** (1 / shape);
  const d = shape - 1 / 3;
  for (;;) {
    const z = normal(random);
    const v = (1 + z / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(random()) < (z * z) / 2 + d * (1 - v + Math.log(v))) return d * v;
  }
}

export function beta(random: Random, a: number, b: number): number {
  const x = gamma(random, a);
  return x === 0 ? 0 : x / (x + gamma(random, b));
}

/** Exact for any n: halves the trials at their median order statistic (Devroye 1986, X.4). */
export function binomial(random: Random, trials: number, probability: number): number {
  let n = Math.floor(trials);
  let p = probability;
  let successes = 0;
  while (n > 16) {
    const rank = (n + 1) >>> 1;
    const median = beta(random, rank, n + 1 - rank);
    if (median <= p) {
      successes += rank;
      n -= rank;
      p = (p - median) / (1 - median);
    } else {
      n = rank - 1;
      p /= median;
    }
  }
  for (let i = 0; i < n; i++) if (random() < p) successes++;
  return successes;
}

/** Exact for any finite mean: skips ahead by gamma waiting times (Devroye 1986, X.3). */
export function poisson(random: Random, mean: number): number {
  let events = 0;
  let remaining = mean;
  while (remaining > 16) {
    const skipped = Math.floor(remaining * 0.875);
    const wait = gamma(random, skipped);
    if (wait > remaining) return events + binomial(random, skipped - 1, remaining / wait);
    events += skipped;
    remaining -= wait;
  }
  for (remaining += Math.log(random()); remaining > 0; remaining += Math.log(random())) events++;
  return events;
}

/** Many standard normals, by the polar method (Marsaglia and Bray 1964). */
export function normals(random: Random, count: number): Float64Array {
  const values = new Float64Array(count + 1);
  for (let i = 0; i < count;) {
    const u = 2 * random() - 1;
    const v = 2 * random() - 1;
    const square = u * u + v * v;
    if (square >= 1 || square === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(square)) / square);
    values[i++] = u * scale;
    values[i++] = v * scale;
  }
  return values.subarray(0, count);
}
