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

/** The state's first row turns from the susceptible share to the recovered, or back. */
function complement(state: i32): void {
  for (let pair: usize = 0; pair < ROW_BYTES; pair += PAIR_BYTES)
    put(state, pair, sub(sub(both(1), at(state, pair)), at(state, ROW_BYTES + pair)));
}

function recovering(r: v128, i: v128, gamma: v128, omega: v128): v128 {
  return sub(mul(gamma, i), mul(omega, r));
}

function infecting(r: v128, i: v128, beta: v128, growth: v128): v128 {
  return mul(i, sub(growth, mul(beta, add(r, i))));
}

/**
 * In terms of R and I, with every rate halved, which takes the fewest operations. Two pairs of
 * places (r, i and q, j) are written side by side, since the processor cannot look a whole step ahead.
 */
export function sirs(
  out: i32,
  state: i32,
  r0: i32,
  rows: i32,
  substeps: i32,
  recovery: f64,
  waning: f64,
): void {
  const gamma = both(recovery / 2);
  const omega = both(waning / 2);
  const third = both(1.0 / 3);
  complement(state);
  for (let row: usize = 0; row < bytes(rows); row += ROW_BYTES) {
    for (let pair: usize = 0; pair < ROW_BYTES; pair += PAIR_BYTES)
      put(out, row + pair, at(state, ROW_BYTES + pair));
    for (let step = 0; step < substeps; step++) {
      for (let pair: usize = 0; pair < ROW_BYTES; pair += 2 * PAIR_BYTES) {
        const next = pair + PAIR_BYTES;
        const betaI = mul(at(r0, row + pair), gamma),
          betaJ = mul(at(r0, row + next), gamma);
        const growthI = sub(betaI, gamma),
          growthJ = sub(betaJ, gamma);
        const r = at(state, pair),
          q = at(state, next);
        const i = at(state, ROW_BYTES + pair),
          j = at(state, ROW_BYTES + next);
        const di1 = infecting(r, i, betaI, growthI),
          dj1 = infecting(q, j, betaJ, growthJ);
        const dr1 = recovering(r, i, gamma, omega),
          dq1 = recovering(q, j, gamma, omega);
        const r2 = add(r, dr1),
          q2 = add(q, dq1),
          i2 = add(i, di1),
          j2 = add(j, dj1);
        const di2 = infecting(r2, i2, betaI, growthI),
          dj2 = infecting(q2, j2, betaJ, growthJ);
        const dr2 = recovering(r2, i2, gamma, omega),
          dq2 = recovering(q2, j2, gamma, omega);
        const r3 = add(r, dr2),
          q3 = add(q, dq2),
          i3 = add(i, di2),
          j3 = add(j, dj2);
        const di3 = infecting(r3, i3, betaI, growthI),
          dj3 = infecting(q3, j3, betaJ, growthJ);
        const dr3 = recovering(r3, i3, gamma, omega),
          dq3 = recovering(q3, j3, gamma, omega);
        const r4 = add(r, add(dr3, dr3)),
          q4 = add(q, add(dq3, dq3)),
          i4 = add(i, add(di3, di3)),
          j4 = add(j, add(dj3, dj3));
        put(state, pair, add(r, blend(dr1, dr2, dr3, recovering(r4, i4, gamma, omega), third)));
        put(state, next, add(q, blend(dq1, dq2, dq3, recovering(q4, j4, gamma, omega), third)));
        put(
          state,
          ROW_BYTES + pair,
          add(i, blend(di1, di2, di3, infecting(r4, i4, betaI, growthI), third)),
        );
        put(
          state,
          ROW_BYTES + next,
          add(j, blend(dj1, dj2, dj3, infecting(q4, j4, betaJ, growthJ), third)),
        );
      }
    }
  }
  complement(state);
}

/** (k1 + 2 k2 + 2 k3 + k4) · share */
function blend(k1: v128, k2: v128, k3: v128, k4: v128, share: v128): v128 {
  const middle = add(k2, k3);
  return mul(add(add(k1, k4), add(middle, middle)), share);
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
