// The SIMD form of `Vectors` in ../vectors.ts, which documents each function.
import { exp, ln } from "./elementary";
import { add, address, at, both, mad, PAIR_BYTES, put } from "./vector";

function scalar(table: i32): f64 {
  return load<f64>(address(table));
}

function product(a: i32, b: i32, n: i32): f64 {
  let s0 = both(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let i = 0;
  for (; i + 8 <= n; i += 8) {
    const x = address(a + i);
    const y = address(b + i);
    s0 = mad(v128.load(x), v128.load(y), s0);
    s1 = mad(v128.load(x, 16), v128.load(y, 16), s1);
    s2 = mad(v128.load(x, 32), v128.load(y, 32), s2);
    s3 = mad(v128.load(x, 48), v128.load(y, 48), s3);
  }
  let total: f64 = 0;
  for (; i < n; i++) total += scalar(a + i) * scalar(b + i);
  const pair = add(add(s0, s1), add(s2, s3));
  return total + f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

function accumulate(to: i32, from: i32, factor: f64, n: i32): void {
  const pair = both(factor);
  let i = 0;
  for (; i + 4 <= n; i += 4) {
    const x = address(from + i);
    const y = address(to + i);
    v128.store(y, mad(pair, v128.load(x), v128.load(y)));
    v128.store(y, mad(pair, v128.load(x, 16), v128.load(y, 16)), 16);
  }
  for (; i < n; i++) store<f64>(address(to + i), scalar(to + i) + factor * scalar(from + i));
}

export function dot(a: i32, b: i32, n: i32): f64 {
  return product(a, b, n);
}

export function addScaled(to: i32, from: i32, factor: f64, n: i32): void {
  accumulate(to, from, factor, n);
}

export function correlate(to: i32, from: i32, kernel: i32, n: i32, taps: i32): void {
  for (let i = 0; i < n; i += 8) {
    let s0 = both(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let j = 0; j < taps; j++) {
      const weight = v128.load64_splat(address(kernel + j));
      const x = address(from + i + j);
      s0 = mad(weight, v128.load(x), s0);
      s1 = mad(weight, v128.load(x, 16), s1);
      s2 = mad(weight, v128.load(x, 32), s2);
      s3 = mad(weight, v128.load(x, 48), s3);
    }
    put(to + i, 0, s0);
    put(to + i, PAIR_BYTES, s1);
    put(to + i, 2 * PAIR_BYTES, s2);
    put(to + i, 3 * PAIR_BYTES, s3);
  }
}

export function exponentials(to: i32, from: i32, n: i32): void {
  for (let i = 0; i < n; i += 2) put(to + i, 0, exp(at(from + i, 0)));
}

export function logarithms(to: i32, from: i32, n: i32): void {
  for (let i = 0; i < n; i += 2) put(to + i, 0, ln(at(from + i, 0)));
}

export function recur(series: i32, scales: i32, kernel: i32, n: i32, taps: i32): void {
  for (let i = 0; i < n; i++) {
    const next = series + taps + i;
    store<f64>(
      address(next),
      scalar(scales + i) * (scalar(next) + product(kernel, series + i, taps)),
    );
  }
}

export function solveLower(factor: i32, vector: i32, n: i32): void {
  for (let i = 0, row = factor; i < n; row += ++i) {
    const inverse = 1 / scalar(row + i);
    store<f64>(address(vector + i), (scalar(vector + i) - product(row, vector, i)) * inverse);
  }
}

export function solveUpper(factor: i32, vector: i32, n: i32): void {
  for (let i = n - 1; i >= 0; i--) {
    const row = factor + ((i * (i + 1)) >> 1);
    const value = scalar(vector + i) / scalar(row + i);
    store<f64>(address(vector + i), value);
    accumulate(vector, row, -value, i);
  }
}
