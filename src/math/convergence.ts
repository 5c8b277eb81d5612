import { mean, range } from "./arrays.ts";
import { covariance } from "./statistics.ts";

export interface Convergence {
  rhat: number;
  ess: number;
}

/** Split R-hat and the effective sample size (Gelman et al. 2013, 11.4 and 11.5), with Geyer's (1992) monotone sequence. */
export function convergenceOf(chains: readonly (readonly number[])[]): Convergence {
  const n = Math.min(...chains.map(({ length }) => length >> 1));
  if (n < 4) return { rhat: NaN, ess: NaN };
  const halves = chains.flatMap((chain) => [chain.slice(0, n), chain.slice(-n)]);
  const means = halves.map(mean);
  const within = mean(halves.map((half) => covariance(half, half)));
  const pooled = ((n - 1) / n) * within + covariance(means, means);
  function correlationAt(lag: number): number {
    const products = range(halves.length).map((h) => {
      let total = 0;
      for (let i = lag; i < n; i++)
        total += (halves[h][i] - means[h]) * (halves[h][i - lag] - means[h]);
      return total / n;
    });
    return lag === 0 ? 1 : 1 - (within - mean(products)) / pooled;
  }
  let time = -1;
  for (let lag = 0, pair = Infinity; lag + 1 < n; lag += 2) {
    pair = Math.min(pair, correlationAt(lag) + correlationAt(lag + 1));
    if (!(pair > 0)) break;
    time += 2 * pair;
  }
  const draws = halves.length * n;
  return {
    rhat: Math.sqrt(pooled / within),
    ess: within > 0 ? draws / Math.max(time, 1 / Math.log10(draws)) : 0,
  };
}
