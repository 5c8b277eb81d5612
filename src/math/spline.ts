import type { Numbers } from "./arrays.ts";

/** The four basis functions that are not zero at each of some points. */
export interface Basis {
  size: number;
  /** For each point, the first of its four. */
  firsts: Int32Array;
  values: Float64Array;
}

/** Cubic B-splines by de Boor's recurrence, which go on as a straight line past the last knot. Knots and points rise. */
export function basisAt(knots: readonly number[], points: Numbers): Basis {
  const last = knots.length - 1;
  const t = [knots[0], knots[0], ...knots, knots[last], knots[last]];
  const [firsts, values] = [new Int32Array(points.length), new Float64Array(4 * points.length)];
  for (let p = 0, span = 0; p < points.length; p++) {
    const x = Math.max(knots[0], points[p]);
    while (span < last - 1 && x >= knots[span + 1]) span++;
    firsts[p] = span;
    if (x > knots[last]) {
      const reach = (3 * (x - knots[last])) / (knots[last] - knots[last - 1]);
      values[4 * p + 2] = -reach;
      values[4 * p + 3] = 1 + reach;
      continue;
    }
    const l1 = x - t[span + 2],
      l2 = x - t[span + 1],
      l3 = x - t[span];
    const r1 = t[span + 3] - x,
      r2 = t[span + 4] - x,
      r3 = t[span + 5] - x;
    const a = r1 / ((r1 + l1) * (r1 + l2));
    const b = l1 / ((r1 + l1) * (r2 + l1));
    const u = (r1 * a) / (r1 + l3),
      v = (l2 * a + r2 * b) / (r2 + l2),
      w = (l1 * b) / (r3 + l1);
    values[4 * p] = r1 * u;
    values[4 * p + 1] = l3 * u + r2 * v;
    values[4 * p + 2] = l2 * v + r3 * w;
    values[4 * p + 3] = l1 * w;
  }
  return { size: last + 3, firsts, values };
}

/** Adds B'WB to a row-major matrix. Points past the end of `weights` have none. */
export function addGram(
  matrix: Float64Array,
  { size, firsts, values }: Basis,
  weights: Float64Array,
): Float64Array {
  for (let p = 0; p < weights.length;) {
    const k = firsts[p];
    let aa = 0,
      ab = 0,
      ac = 0,
      ad = 0,
      bb = 0,
      bc = 0,
      bd = 0,
      cc = 0,
      cd = 0,
      dd = 0;
    for (; p < weights.length && firsts[p] === k; p++) {
      const w = weights[p],
        a = values[4 * p],
        b = values[4 * p + 1],
        c = values[4 * p + 2],
        d = values[4 * p + 3];
      aa += w * a * a;
      ab += w * a * b;
      ac += w * a * c;
      ad += w * a * d;
      bb += w * b * b;
      bc += w * b * c;
      bd += w * b * d;
      cc += w * c * c;
      cd += w * c * d;
      dd += w * d * d;
    }
    const block = [aa, ab, ac, ad, ab, bb, bc, bd, ac, bc, cc, cd, ad, bd, cd, dd];
    for (let i = 0; i < 16; i++) matrix[(k + (i >> 2)) * size + k + (i & 3)] += block[i];
  }
  return matrix;
}

/** Overwrites the start of `total` with B' times `weighted`. */
export function project(
  { size, firsts, values }: Basis,
  weighted: Float64Array,
  total: Float64Array,
): Float64Array {
  total.fill(0, 0, size);
  for (let p = 0; p < weighted.length;) {
    const k = firsts[p];
    let a = 0,
      b = 0,
      c = 0,
      d = 0;
    for (; p < weighted.length && firsts[p] === k; p++) {
      a += weighted[p] * values[4 * p];
      b += weighted[p] * values[4 * p + 1];
      c += weighted[p] * values[4 * p + 2];
      d += weighted[p] * values[4 * p + 3];
    }
    total[k] += a;
    total[k + 1] += b;
    total[k + 2] += c;
    total[k + 3] += d;
  }
  return total;
}

/** Adds `share` of the spline to `curve`. */
export function addSpline(
  curve: Float64Array,
  { firsts, values }: Basis,
  c: Float64Array,
  share = 1,
): Float64Array {
  for (let p = 0; p < curve.length; p++) {
    const k = firsts[p];
    const v = 4 * p;
    curve[p] +=
      share *
      (c[k] * values[v] +
        c[k + 1] * values[v + 1] +
        c[k + 2] * values[v + 2] +
        c[k + 3] * values[v + 3]);
  }
  return curve;
}
