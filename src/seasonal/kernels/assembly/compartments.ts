import { add, at, both, bytes, mad, mul, PAIR_BYTES, put, ROW_BYTES, sub } from "./vector";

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
        const dsMiddle = add(ds2, ds3);
        const diMiddle = add(di2, di3);
        put(state, pair, mad(add(add(ds1, add(dsMiddle, dsMiddle)), ds4), sixth, s));
        put(state, ROW_BYTES + pair, mad(add(add(di1, add(diMiddle, diMiddle)), di4), sixth, i));
      }
    }
  }
}
