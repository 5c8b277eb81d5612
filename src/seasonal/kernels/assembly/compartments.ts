import {
  add,
  at,
  both,
  bytes,
  mad,
  mul,
  PAIR_BYTES,
  put,
  ROW_BYTES,
  sub,
} from "../../../math/assembly/vector";

// The state stays in memory and the pairs of places are the inner loop, so that the processor
// overlaps four independent chains of dependent RK4 stages.

export function sirs(
  out: i32,
  state: i32,
  r0: i32,
  rows: i32,
  substeps: i32,
  recovery: f64,
  waning: f64,
): void {
  const gamma = both(recovery);
  const omega = both(waning);
  const one = both(1);
  const half = both(0.5);
  const sixth = both(1.0 / 6);
  for (let row: usize = 0; row < bytes(rows); row += ROW_BYTES) {
    for (let pair: usize = 0; pair < ROW_BYTES; pair += PAIR_BYTES)
      put(out, row + pair, at(state, ROW_BYTES + pair));
    for (let step = 0; step < substeps; step++) {
      for (let pair: usize = 0; pair < ROW_BYTES; pair += PAIR_BYTES) {
        const beta = mul(at(r0, row + pair), gamma);
        const s = at(state, pair);
        const i = at(state, ROW_BYTES + pair);
        const f1 = mul(mul(beta, s), i);
        const ds1 = sub(mul(sub(sub(one, s), i), omega), f1);
        const di1 = sub(f1, mul(i, gamma));
        const s2 = mad(ds1, half, s);
        const i2 = mad(di1, half, i);
        const f2 = mul(mul(beta, s2), i2);
        const ds2 = sub(mul(sub(sub(one, s2), i2), omega), f2);
        const di2 = sub(f2, mul(i2, gamma));
        const s3 = mad(ds2, half, s);
        const i3 = mad(di2, half, i);
        const f3 = mul(mul(beta, s3), i3);
        const ds3 = sub(mul(sub(sub(one, s3), i3), omega), f3);
        const di3 = sub(f3, mul(i3, gamma));
        const s4 = add(s, ds3);
        const i4 = add(i, di3);
        const f4 = mul(mul(beta, s4), i4);
        const ds4 = sub(mul(sub(sub(one, s4), i4), omega), f4);
        const di4 = sub(f4, mul(i4, gamma));
        put(state, pair, add(s, blend(ds1, ds2, ds3, ds4, sixth)));
        put(state, ROW_BYTES + pair, add(i, blend(di1, di2, di3, di4, sixth)));
      }
    }
  }
}

/** (k1 + 2 k2 + 2 k3 + k4) / 6 */
function blend(k1: v128, k2: v128, k3: v128, k4: v128, sixth: v128): v128 {
  const middle = add(k2, k3);
  return mul(add(add(k1, k4), add(middle, middle)), sixth);
}

export function seir(
  out: i32,
  state: i32,
  r0: i32,
  rows: i32,
  substeps: i32,
  onset: f64,
  recovery: f64,
  resolution: f64,
  share: f64,
): void {
  const sigma = both(onset);
  const gamma = both(recovery);
  const psi = both(resolution);
  const inflow = both(share * recovery);
  const half = both(0.5);
  const sixth = both(1.0 / 6);
  for (let row: usize = 0; row < bytes(rows); row += ROW_BYTES) {
    for (let pair: usize = 0; pair < ROW_BYTES; pair += PAIR_BYTES)
      put(out, row + pair, at(state, 3 * ROW_BYTES + pair));
    for (let step = 0; step < substeps; step++) {
      for (let pair: usize = 0; pair < ROW_BYTES; pair += PAIR_BYTES) {
        const beta = mul(at(r0, row + pair), gamma);
        const s = at(state, pair);
        const e = at(state, ROW_BYTES + pair);
        const i = at(state, 2 * ROW_BYTES + pair);
        const x = at(state, 3 * ROW_BYTES + pair);
        const f1 = mul(mul(beta, s), i);
        const de1 = sub(f1, mul(e, sigma));
        const di1 = sub(mul(e, sigma), mul(i, gamma));
        const dx1 = sub(mul(i, inflow), mul(x, psi));
        const s2 = sub(s, mul(f1, half));
        const e2 = mad(de1, half, e);
        const i2 = mad(di1, half, i);
        const x2 = mad(dx1, half, x);
        const f2 = mul(mul(beta, s2), i2);
        const de2 = sub(f2, mul(e2, sigma));
        const di2 = sub(mul(e2, sigma), mul(i2, gamma));
        const dx2 = sub(mul(i2, inflow), mul(x2, psi));
        const s3 = sub(s, mul(f2, half));
        const e3 = mad(de2, half, e);
        const i3 = mad(di2, half, i);
        const x3 = mad(dx2, half, x);
        const f3 = mul(mul(beta, s3), i3);
        const de3 = sub(f3, mul(e3, sigma));
        const di3 = sub(mul(e3, sigma), mul(i3, gamma));
        const dx3 = sub(mul(i3, inflow), mul(x3, psi));
        const s4 = sub(s, f3);
        const e4 = add(e, de3);
        const i4 = add(i, di3);
        const x4 = add(x, dx3);
        const f4 = mul(mul(beta, s4), i4);
        const de4 = sub(f4, mul(e4, sigma));
        const di4 = sub(mul(e4, sigma), mul(i4, gamma));
        const dx4 = sub(mul(i4, inflow), mul(x4, psi));
        put(state, pair, sub(s, blend(f1, f2, f3, f4, sixth)));
        put(state, ROW_BYTES + pair, add(e, blend(de1, de2, de3, de4, sixth)));
        put(state, 2 * ROW_BYTES + pair, add(i, blend(di1, di2, di3, di4, sixth)));
        put(state, 3 * ROW_BYTES + pair, add(x, blend(dx1, dx2, dx3, dx4, sixth)));
      }
    }
  }
}
