import type { Random } from "../../math/random.ts";
import { lnChoose } from "../../math/special.ts";
import { beta, binomial } from "../../math/variates.ts";
import type { Constants } from "./constants.ts";
import type { Parameter } from "./parameter.ts";

export type LikelihoodName = "binomial" | "beta-binomial";

/** Everything that one observation's distribution depends on. */
export interface Expectation {
  /** The model's mean per trial, before any cap. */
  mean: number;
  trials: number;
  cap: number;
  /** The exponential of the dispersion parameter, or 1 without one. */
  dispersion: number;
  /** The likelihood's own constant. */
  constant: number;
}

export interface Likelihood {
  label: string;
  kernel: "binomial" | "betaBinomial";
  dispersion?: Parameter;
  constant(constants: Constants): number;
  /** The part of the negative log-likelihood that the kernel leaves out. */
  offset(value: number, trials: number): number;
  /** The Pearson residual: the miss in standard deviations. */
  residual(value: number, expectation: Expectation): number;
  draw(random: Random, expectation: Expectation): number;
}

const capped = ({ mean, cap }: Expectation): number => Math.min(mean, cap);

function binomialResidual(value: number, expectation: Expectation): number {
  const q = capped(expectation);
  return (value - expectation.trials * q) / Math.sqrt(expectation.trials * q * (1 - q));
}

const PENALISED = {
  constant: (constants: Constants): number => constants.lambda,
  offset: (value: number, trials: number): number => -lnChoose(trials, value),
};

export const LIKELIHOODS: Record<LikelihoodName, Likelihood> = {
  binomial: {
    ...PENALISED,
    label: "Penalised binomial",
    kernel: "binomial",
    residual: binomialResidual,
    draw: (random, expectation) => binomial(random, expectation.trials, capped(expectation)),
  },
  "beta-binomial": {
    ...PENALISED,
    label: "Beta-binomial",
    kernel: "betaBinomial",
    dispersion: {
      name: "lnKappa",
      label: "Precision κ",
      meaning: "How closely a week's true positivity follows the model. Small means noisy.",
      role: "dispersion",
      scope: "shared",
      display: { as: "exponential" },
      bounds: [0, 6],
      limits: [-5, 15],
      start: 2,
    },
    residual(value, expectation) {
      const { trials, dispersion: kappa } = expectation;
      return binomialResidual(value, expectation) * Math.sqrt((kappa + 1) / (kappa + trials));
    },
    draw(random, expectation) {
      const { trials, dispersion: kappa } = expectation;
      const q = capped(expectation);
      return binomial(random, trials, beta(random, q * kappa, (1 - q) * kappa));
    },
  },
};
