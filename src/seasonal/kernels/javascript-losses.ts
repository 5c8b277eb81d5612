import { keysOf, recordOf } from "../../math/records.ts";
import { lnGamma } from "../../math/special.ts";
import { LANES, type LossKernel, type Routines } from "./kernels.ts";

/** A function of one observation. `own` is the place's constant and `shared` the problem's. */
type Formula = (
  mean: number,
  value: number,
  trials: number,
  own: number,
  dispersion: number,
  shared: number,
) => number;

function resolving(round: (cases: number) => number): { loss: Formula; information: Formula } {
  return {
    loss(mean, y, _n, _own, _dispersion, p) {
      const cases = mean / p;
      const raised = y > cases ? y + 1 : cases;
      const n = round(raised);
      const k = Math.floor(y);
      return (
        lnGamma(n - k + 1) -
        lnGamma(n + 1) -
        k * Math.log(p) -
        (n - k) * Math.log1p(-p) +
        raised -
        cases
      );
    },
    information: (mean, y, _n, _own, _dispersion, p) => (y > mean / p ? mean / p : mean / (1 - p)),
  };
}

const FORMULAS = {
  binomial: {
    loss(mean, k, n, cap, _, lambda) {
      const q = Math.min(mean, cap);
      return lambda * (mean - q) - k * Math.log(q) - (n - k) * Math.log(1 - q);
    },
    information: (q, _k, n, cap, _, lambda) => (q < cap ? (n * q) / (1 - q) : lambda * q),
  },
  binomialSlopes: {
    loss: (q, k, n, cap, _, lambda) => (q < cap ? (n * q - k) / (1 - q) : lambda * q),
    information: () => 0,
  },
  betaBinomial: {
    loss(mean, k, n, cap, kappa, lambda) {
      const q = Math.min(mean, cap);
      const a = q * kappa;
      const b = kappa - a;
      const successes = lnGamma(k + a) - lnGamma(a);
      const failures = lnGamma(n - k + b) - lnGamma(b);
      return lambda * (mean - q) - successes - failures + lnGamma(n + kappa) - lnGamma(kappa);
    },
    information: (q, _k, n, cap, kappa, lambda) =>
      q < cap ? (((n * q) / (1 - q)) * (kappa + 1)) / (kappa + n) : lambda * q,
  },
  negativeBinomial: {
    loss: (mean, y, _n, background, r) =>
      (r + y) * Math.log(r + mean + background) -
      y * Math.log(mean + background) -
      r * Math.log(r) -
      lnGamma(y + r) +
      lnGamma(r),
    information: (mean, _y, _n, background, r) =>
      (mean * mean * r) / ((mean + background) * (mean + background + r)),
  },
  gaussian: {
    loss: (mean, y, _n, _own, sigma) => ((y - mean) / sigma) ** 2 / 2 + Math.log(sigma),
    information: (mean, _y, _n, _own, sigma) => (mean / sigma) ** 2,
  },
  resolving: resolving((cases) => cases),
  wholeResolving: resolving(Math.floor),
  logNormal: {
    loss: (mean, y, _n, shift, sigma) =>
      (Math.log((y + shift) / (mean + shift)) / sigma) ** 2 / 2 + Math.log(sigma),
    information: (mean, _y, _n, shift, sigma) => (mean / (mean + shift) / sigma) ** 2,
  },
} satisfies Record<string, { loss: Formula; information: Formula }>;

export function lossRoutines(heap: Float64Array): Pick<Routines, keyof typeof FORMULAS> {
  const kernel =
    (formulas: { loss: Formula; information: Formula }): LossKernel =>
    (terms, information, means, observed, rows, settings, shared) => {
      const size = rows * LANES;
      for (let i = 0; i < size; i++) {
        const weight = heap[observed + 2 * size + i];
        if (weight === 0) {
          heap[terms + i] = heap[information + i] = 0;
          continue;
        }
        const mean = heap[means + i];
        const value = heap[observed + i];
        const trials = heap[observed + size + i];
        const own = heap[settings + (i % LANES)];
        const dispersion = heap[settings + LANES + (i % LANES)];
        heap[terms + i] = weight * formulas.loss(mean, value, trials, own, dispersion, shared);
        heap[information + i] =
          weight * formulas.information(mean, value, trials, own, dispersion, shared);
      }
    };
  return recordOf(keysOf(FORMULAS), (name) => kernel(FORMULAS[name]));
}
