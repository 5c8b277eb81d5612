import { ln, lnGamma } from "./elementary";
import { add, at, both, bytes, div, mad, mul, own, PAIR_BYTES, put, sub } from "./vector";

const LANES = 8;

export function binomial(
  terms: i32,
  information: i32,
  means: i32,
  observed: i32,
  rows: i32,
  settings: i32,
  penalty: f64,
): void {
  const one = both(1);
  const lambda = both(penalty);
  for (let i: usize = 0; i < bytes(rows); i += PAIR_BYTES) {
    const mean = at(means, i);
    const k = at(observed, i);
    const n = at(observed + rows * LANES, i);
    const weight = at(observed + 2 * rows * LANES, i);
    const cap = own(settings, i);
    const q = f64x2.pmin(mean, cap);
    const miss = sub(one, q);
    const fit = mad(k, ln(q), mul(sub(n, k), ln(miss)));
    put(terms, i, mul(weight, sub(mul(lambda, sub(mean, q)), fit)));
    put(
      information,
      i,
      mul(mul(weight, mean), v128.bitselect(div(n, miss), lambda, f64x2.lt(mean, cap))),
    );
  }
}

export function betaBinomial(
  terms: i32,
  information: i32,
  means: i32,
  observed: i32,
  rows: i32,
  settings: i32,
  penalty: f64,
): void {
  const one = both(1);
  const lambda = both(penalty);
  for (let pair: usize = 0; pair < bytes(1); pair += PAIR_BYTES) {
    const cap = at(settings, pair);
    const kappa = at(settings + LANES, pair);
    const lnGammaKappa = lnGamma(kappa);
    for (let i = pair; i < bytes(rows); i += bytes(1)) {
      const mean = at(means, i);
      const k = at(observed, i);
      const n = at(observed + rows * LANES, i);
      const weight = at(observed + 2 * rows * LANES, i);
      const q = f64x2.pmin(mean, cap);
      const a = mul(q, kappa);
      const b = sub(kappa, a);
      const successes = sub(lnGamma(add(k, a)), lnGamma(a));
      const failures = sub(lnGamma(add(sub(n, k), b)), lnGamma(b));
      const fit = sub(add(successes, failures), sub(lnGamma(add(n, kappa)), lnGammaKappa));
      const effectiveTrials = div(mul(n, add(kappa, one)), mul(add(kappa, n), sub(one, q)));
      put(terms, i, mul(weight, sub(mul(lambda, sub(mean, q)), fit)));
      put(
        information,
        i,
        mul(mul(weight, mean), v128.bitselect(effectiveTrials, lambda, f64x2.lt(mean, cap))),
      );
    }
  }
}

export function negativeBinomial(
  terms: i32,
  information: i32,
  means: i32,
  observed: i32,
  rows: i32,
  settings: i32,
  _constant: f64,
): void {
  for (let pair: usize = 0; pair < bytes(1); pair += PAIR_BYTES) {
    const r = at(settings + LANES, pair);
    const common = sub(lnGamma(r), mul(r, ln(r)));
    for (let i = pair; i < bytes(rows); i += bytes(1)) {
      const mean = at(means, i);
      const y = at(observed, i);
      const weight = at(observed + 2 * rows * LANES, i);
      const fit = sub(mul(add(r, y), ln(add(r, mean))), mul(y, ln(mean)));
      put(terms, i, mul(weight, add(sub(fit, lnGamma(add(y, r))), common)));
      put(information, i, div(mul(mul(weight, mean), r), add(mean, r)));
    }
  }
}

export function logNormal(
  terms: i32,
  information: i32,
  means: i32,
  observed: i32,
  rows: i32,
  settings: i32,
  _constant: f64,
): void {
  const half = both(0.5);
  for (let pair: usize = 0; pair < bytes(1); pair += PAIR_BYTES) {
    const shift = at(settings, pair);
    const sigma = at(settings + LANES, pair);
    const lnSigma = ln(sigma);
    for (let i = pair; i < bytes(rows); i += bytes(1)) {
      const shifted = add(at(means, i), shift);
      const weight = at(observed + 2 * rows * LANES, i);
      const z = div(ln(div(add(at(observed, i), shift), shifted)), sigma);
      const slope = div(at(means, i), mul(shifted, sigma));
      put(terms, i, mul(weight, mad(mul(half, z), z, lnSigma)));
      put(information, i, mul(mul(weight, slope), slope));
    }
  }
}
