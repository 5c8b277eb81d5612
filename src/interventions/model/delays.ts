import { range, sum } from "../../math/arrays.ts";
import { incompleteGamma, lnGamma } from "../../math/special.ts";

type Gamma = [mean: number, sd: number];
type Distribution = (days: number) => number;

const INCUBATION: Gamma = [5.53, 4.73];

const gammaCdf =
  ([mean, sd]: Gamma): Distribution =>
  (days) =>
    incompleteGamma((mean / sd) ** 2, (days * mean) / sd ** 2);

/** Of the incubation period plus `rest`, by tanh-sinh quadrature (Takahasi and Mori 1974). */
function afterIncubation(rest: Gamma): Distribution {
  const [shape, rate] = [(INCUBATION[0] / INCUBATION[1]) ** 2, INCUBATION[0] / INCUBATION[1] ** 2];
  const density = (u: number): number =>
    Math.exp(shape * Math.log(rate * u) - rate * u - lnGamma(shape)) / u;
  const step = 1 / 12;
  return (days) =>
    sum(
      range(73).map((node) => {
        const t = (node - 36) * step;
        const share = 1 / (1 + Math.exp(-Math.PI * Math.sinh(t)));
        const width = step * Math.PI * Math.cosh(t) * share * (1 - share) * days;
        return width * density(share * days) * gammaCdf(rest)((1 - share) * days);
      }),
    );
}

/** Rounded to days, with nothing at lag 0, and rescaled. */
function byLag(distribution: Distribution, lags: number): number[] {
  const upTo = range(lags).map((lag) => (lag === 0 ? 0 : distribution(lag + 0.5)));
  return upTo.map((share, lag) => (share - (upTo[lag - 1] ?? 0)) / upTo[lags - 1]);
}

/** The fixed delays of Sharma et al. (2021), by lag in days. */
export const GENERATION = byLag(gammaCdf([4.83, 1.73]), 28);
export const REPORTING = [
  byLag(afterIncubation([5.2775, 3.7466]), 32),
  byLag(afterIncubation([18.6063, 13.618]), 64),
];
