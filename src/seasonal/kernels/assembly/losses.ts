import { ln, lnGamma } from "../../../math/assembly/elementary";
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
  sub,
} from "../../../math/assembly/vector";

const LANES = 8;

/** Where neither place was observed, writes zeros and saves the logarithms. */
function isGap(terms: i32, information: i32, weight: v128, i: usize): bool {
  if (v128.any_true(weight)) return false;
  put(terms, i, weight);
  put(information, i, weight);
  return true;
}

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
    if (isGap(terms, information, weight, i)) continue;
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

export function binomialSlopes(
  slopes: i32,
  _information: i32,
  means: i32,
  observed: i32,
  rows: i32,
  settings: i32,
  penalty: f64,
): void {
  const one = both(1);
  const lambda = both(penalty);
  for (let i: usize = 0; i < bytes(rows); i += PAIR_BYTES) {
    const q = at(means, i);
    const free = div(sub(mul(at(observed + rows * LANES, i), q), at(observed, i)), sub(one, q));
    const slope = v128.bitselect(free, mul(lambda, q), f64x2.lt(q, own(settings, i)));
    put(slopes, i, mul(at(observed + 2 * rows * LANES, i), slope));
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
      if (isGap(terms, information, weight, i)) continue;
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
      if (isGap(terms, information, weight, i)) continue;
      const expected = add(mean, at(settings, pair));
      const fit = sub(mul(add(r, y), ln(add(r, expected))), mul(y, ln(expected)));
      put(terms, i, mul(weight, add(sub(fit, lnGamma(add(y, r))), common)));
      put(
        information,
        i,
        div(mul(mul(weight, mean), mul(mean, r)), mul(expected, add(expected, r))),
      );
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
      if (isGap(terms, information, weight, i)) continue;
      const z = div(ln(div(add(at(observed, i), shift), shifted)), sigma);
      const slope = div(at(means, i), mul(shifted, sigma));
      put(terms, i, mul(weight, mad(mul(half, z), z, lnSigma)));
      put(information, i, mul(mul(weight, slope), slope));
    }
  }
}

export function gaussian(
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
    const sigma = at(settings + LANES, pair);
    const lnSigma = ln(sigma);
    const precision = div(both(1), mul(sigma, sigma));
    for (let i = pair; i < bytes(rows); i += bytes(1)) {
      const mean = at(means, i);
      const miss = sub(at(observed, i), mean);
      const weight = at(observed + 2 * rows * LANES, i);
      put(terms, i, mul(weight, mad(mul(half, precision), mul(miss, miss), lnSigma)));
      put(information, i, mul(mul(weight, precision), mul(mean, mean)));
    }
  }
}

function resolvingRows(
  terms: i32,
  information: i32,
  means: i32,
  observed: i32,
  rows: i32,
  p: f64,
  whole: bool,
): void {
  const one = both(1);
  const perDeath = both(1 / p);
  const lnP = ln(both(p));
  const lnSurvival = ln(both(1 - p));
  const survival = both(1 / (1 - p));
  for (let i: usize = 0; i < bytes(rows); i += PAIR_BYTES) {
    const mean = at(means, i);
    const y = at(observed, i);
    const weight = at(observed + 2 * rows * LANES, i);
    if (isGap(terms, information, weight, i)) continue;
    const cases = mul(mean, perDeath);
    const tooFew = f64x2.gt(y, cases);
    const raised = v128.bitselect(add(y, one), cases, tooFew);
    const n = whole ? f64x2.floor(raised) : raised;
    const k = f64x2.floor(y);
    const survivors = sub(n, k);
    const ways = sub(lnGamma(add(n, one)), lnGamma(add(survivors, one)));
    put(
      terms,
      i,
      mul(weight, sub(sub(raised, cases), mad(k, lnP, mad(survivors, lnSurvival, ways)))),
    );
    put(information, i, mul(weight, v128.bitselect(cases, mul(mean, survival), tooFew)));
  }
}

export function resolving(
  terms: i32,
  information: i32,
  means: i32,
  observed: i32,
  rows: i32,
  _settings: i32,
  p: f64,
): void {
  resolvingRows(terms, information, means, observed, rows, p, false);
}

export function wholeResolving(
  terms: i32,
  information: i32,
  means: i32,
  observed: i32,
  rows: i32,
  _settings: i32,
  p: f64,
): void {
  resolvingRows(terms, information, means, observed, rows, p, true);
}
