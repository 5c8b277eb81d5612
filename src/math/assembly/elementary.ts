import { add, div, mad, mul, sub } from "./vector";

// Constants are loaded from memory: V8 rebuilds a vector literal in three instructions at each use.
function constant(table: usize, index: i32): v128 {
  return v128.load64_splat(table + ((index as usize) << 3));
}

const EXP = memory.data<f64>([
  -700,
  700,
  1.4426950408889634,
  6755399441056767,
  0.6931471803691238,
  1.9082149292705877e-10,
  1,
  1.0 / 2,
  1.0 / 6,
  1.0 / 24,
  1.0 / 120,
  1.0 / 720,
  1.0 / 5040,
  1.0 / 40320,
  1.0 / 362880,
  1.0 / 3628800,
  1.0 / 39916800,
]);

/**
 * exp(x) for x in [−700, 700], and clamped outside: x = k ln 2 + r, with Taylor's series in r.
 * Adding 1.5 · 2⁵² + 1023 rounds to k and leaves its biased exponent in the low bits.
 * Relative error below 1e-14.
 */
export function exp(x: v128): v128 {
  const clamped = f64x2.pmin(f64x2.pmax(x, constant(EXP, 0)), constant(EXP, 1));
  const biased = mad(clamped, constant(EXP, 2), constant(EXP, 3));
  const k = sub(biased, constant(EXP, 3));
  const r = sub(sub(clamped, mul(k, constant(EXP, 4))), mul(k, constant(EXP, 5)));
  const r2 = mul(r, r);
  const r4 = mul(r2, r2);
  const low = mad(mad(constant(EXP, 8), r, constant(EXP, 7)), r2, add(constant(EXP, 6), r));
  const middle = mad(
    mad(constant(EXP, 12), r, constant(EXP, 11)),
    r2,
    mad(constant(EXP, 10), r, constant(EXP, 9)),
  );
  const high = mad(
    mad(constant(EXP, 16), r, constant(EXP, 15)),
    r2,
    mad(constant(EXP, 14), r, constant(EXP, 13)),
  );
  return mul(mad(mad(high, r4, middle), r4, low), i64x2.shl(biased, 52));
}

const LN = memory.data<f64>([
  1.4142135623730951,
  4503599627370496,
  4503599627371519,
  1,
  0.6931471805599453,
  2,
  2.0 / 3,
  2.0 / 5,
  2.0 / 7,
  2.0 / 9,
  2.0 / 11,
  2.0 / 13,
  2.0 / 15,
  2.0 / 17,
]);

/**
 * ln(x) for positive, normal x: x = 2ᵏ m with m in [1/√2, √2), and ln m = 2 artanh((m − 1)/(m + 1)).
 * Absolute error below 1e-15 (1 + |ln x|).
 */
export function ln(x: v128): v128 {
  const one = constant(LN, 3);
  const exponent = i64x2.shr_u(mul(x, constant(LN, 0)), 52);
  const k = sub(v128.or(exponent, constant(LN, 1)), constant(LN, 2));
  const m = i64x2.add(i64x2.sub(x, i64x2.shl(exponent, 52)), one);
  const s = div(sub(m, one), add(m, one));
  const z = mul(s, s);
  const z2 = mul(z, z);
  const z4 = mul(z2, z2);
  const low = mad(
    mad(constant(LN, 8), z, constant(LN, 7)),
    z2,
    mad(constant(LN, 6), z, constant(LN, 5)),
  );
  const high = mad(
    mad(constant(LN, 12), z, constant(LN, 11)),
    z2,
    mad(constant(LN, 10), z, constant(LN, 9)),
  );
  return mad(k, constant(LN, 4), mul(s, mad(mad(constant(LN, 13), z4, high), z4, low)));
}

const GAMMA = memory.data<f64>([
  8,
  7,
  6,
  10,
  12,
  1,
  0.5,
  0.9189385332046728,
  1.0 / 12,
  -1.0 / 360,
  1.0 / 1260,
  -1.0 / 1680,
  1.0 / 1188,
]);

function stirling(z: v128): v128 {
  const inverse = div(constant(GAMMA, 5), z);
  const w = mul(inverse, inverse);
  const tail = mad(mad(constant(GAMMA, 12), w, constant(GAMMA, 11)), w, constant(GAMMA, 10));
  const series = mad(mad(tail, w, constant(GAMMA, 9)), w, constant(GAMMA, 8));
  return add(
    sub(mul(sub(z, constant(GAMMA, 6)), ln(z)), z),
    mad(series, inverse, constant(GAMMA, 7)),
  );
}

/**
 * ln Γ(x) for 0 < x < 1e30: Stirling's series (Abramowitz and Stegun 6.1.41), at x + 8 if x < 8.
 * With p = x (x + 7), the eight factors x … (x + 7) multiply to p (p + 6) (p + 10) (p + 12).
 */
export function lnGamma(x: v128): v128 {
  if (!v128.any_true(f64x2.lt(x, constant(GAMMA, 0)))) return stirling(x);
  const p = mul(x, add(x, constant(GAMMA, 1)));
  const factors = mul(
    mul(p, add(p, constant(GAMMA, 2))),
    mul(add(p, constant(GAMMA, 3)), add(p, constant(GAMMA, 4))),
  );
  return sub(stirling(add(x, constant(GAMMA, 0))), ln(factors));
}
