import { exp } from "../../../math/assembly/elementary";
import {
  add,
  at,
  both,
  bytes,
  div,
  mad,
  mul,
  own,
  PAIR_BYTES,
  put,
  ROW_BYTES,
  sub,
} from "../../../math/assembly/vector";

export function addLinear(out: i32, x: i32, rows: i32, slope: i32): void {
  for (let i: usize = 0; i < bytes(rows); i += PAIR_BYTES) {
    put(out, i, mad(own(slope, i), at(x, i), at(out, i)));
  }
}

export function addSquare(out: i32, x: i32, rows: i32, slope: i32, centre: i32): void {
  for (let i: usize = 0; i < bytes(rows); i += PAIR_BYTES) {
    const gap = sub(at(x, i), own(centre, i));
    put(out, i, mad(mul(own(slope, i), gap), gap, at(out, i)));
  }
}

export function exponentiate(out: i32, rows: i32): void {
  for (let i: usize = 0; i < bytes(rows); i += PAIR_BYTES) put(out, i, exp(at(out, i)));
}

export function rescale(out: i32, x: i32, rows: i32, offset: i32, slope: i32): void {
  for (let i: usize = 0; i < bytes(rows); i += PAIR_BYTES) {
    put(out, i, mad(own(slope, i), at(x, i), own(offset, i)));
  }
}

export function product(out: i32, a: i32, b: i32, rows: i32, factor: i32): void {
  const least = both(1e-100);
  for (let i: usize = 0; i < bytes(rows); i += PAIR_BYTES) {
    put(out, i, f64x2.pmax(mul(mul(own(factor, i), at(a, i)), at(b, i)), least));
  }
}

export function relativeChange(out: i32, base: i32, rows: i32, factor: f64): void {
  const one = both(1);
  const scale = both(factor);
  for (let i: usize = 0; i < bytes(rows); i += PAIR_BYTES) {
    put(out, i, mul(sub(div(at(out, i), at(base, i)), one), scale));
  }
}

export function difference(out: i32, base: i32, rows: i32, factor: f64): void {
  const scale = both(factor);
  for (let i: usize = 0; i < bytes(rows); i += PAIR_BYTES) {
    put(out, i, mul(sub(at(out, i), at(base, i)), scale));
  }
}

function addProduct(total: v128, a: i32, b: i32, c: i32, i: usize): v128 {
  return mad(mul(at(a, i), at(b, i)), at(c, i), total);
}

export function sumProducts(out: i32, a: i32, b: i32, c: i32, rows: i32): void {
  let first = both(0);
  let second = first;
  let third = first;
  let fourth = first;
  for (let i: usize = 0; i < bytes(rows); i += ROW_BYTES) {
    first = addProduct(first, a, b, c, i);
    second = addProduct(second, a, b, c, i + PAIR_BYTES);
    third = addProduct(third, a, b, c, i + 2 * PAIR_BYTES);
    fourth = addProduct(fourth, a, b, c, i + 3 * PAIR_BYTES);
  }
  put(out, 0, first);
  put(out, PAIR_BYTES, second);
  put(out, 2 * PAIR_BYTES, third);
  put(out, 3 * PAIR_BYTES, fourth);
}

export function windowMeans(out: i32, x: i32, rows: i32, stride: i32, width: i32): void {
  const count = both(width as f64);
  for (let row = 0; row < rows; row++) {
    for (let pair: usize = 0; pair < ROW_BYTES; pair += PAIR_BYTES) {
      let total = both(0);
      for (let k = 0; k < width; k++) total = add(total, at(x, bytes(row * stride + k) + pair));
      put(out, bytes(row) + pair, div(total, count));
    }
  }
}
