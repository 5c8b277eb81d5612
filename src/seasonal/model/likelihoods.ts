import type { Random } from "../../math/random.ts";
import { HALF_LN_TWO_PI, lnChoose, lnGamma } from "../../math/special.ts";
import { beta, binomial, gamma, normal, poisson } from "../../math/variates.ts";
import type { LossName } from "../kernels/kernels.ts";
import type { Constants } from "./constants.ts";
import type { Parameter } from "./parameter.ts";

export type LikelihoodName =
  | "binomial"
  | "beta-binomial"
  | "negative-binomial"
  | "log-normal"
  | "gaussian"
  | "gaussian-fitted"
  | "resolving-binomial";

/** Everything that one observation's distribution depends on. */
export interface Expectation {
  /** The model's mean per trial, before any cap. */
  mean: number;
  trials: number;
  /** The place's own: see `Place`. */
  limit: number;
  /** The exponential of the dispersion parameter, or 1 without one. */
  dispersion: number;
  /** The likelihood's own constant. */
  constant: number;
}

export interface Likelihood {
  label: string;
  kernel: LossName;
  /** For reported figures, where they come from a formula too rough to search on. */
  exactKernel?: LossName;
  /** Without one, derivatives are taken by differences. */
  slopeKernel?: LossName;
  dispersion?: Parameter;
  constant(constants: Constants): number;
  /** The part of the negative log-likelihood that the kernel leaves out. */
  offset(value: number, trials: number, limit: number): number;
  /** The Pearson residual: the miss in standard deviations. */
  residual(value: number, expectation: Expectation): number;
  draw(random: Random, expectation: Expectation): number;
}

const capped = ({ mean, limit }: Expectation): number => Math.min(mean, limit);

function binomialResidual(value: number, expectation: Expectation): number {
  const q = capped(expectation);
  return (value - expectation.trials * q) / Math.sqrt(expectation.trials * q * (1 - q));
}

const PENALISED = {
  constant: (constants: Constants): number => constants.lambda,
  offset: (value: number, trials: number): number => -lnChoose(trials, value),
};

const DISPERSION = {
  role: "dispersion",
  scope: "shared",
  display: { as: "exponential" },
  limits: [-20, 20],
} as const;

const GAUSSIAN = {
  kernel: "gaussian",
  constant: () => 0,
  offset: () => HALF_LN_TWO_PI,
  residual: (value, { mean, dispersion: sigma }) => (value - mean) / sigma,
  draw: (random, { mean, dispersion: sigma }) => mean + sigma * normal(random),
} satisfies Partial<Likelihood>;

export const LIKELIHOODS: Record<LikelihoodName, Likelihood> = {
  binomial: {
    ...PENALISED,
    label: "Penalised binomial",
    kernel: "binomial",
    slopeKernel: "binomialSlopes",
    residual: binomialResidual,
    draw: (random, expectation) => binomial(random, expectation.trials, capped(expectation)),
  },
  "beta-binomial": {
    ...PENALISED,
    label: "Beta-binomial",
    kernel: "betaBinomial",
    dispersion: {
      ...DISPERSION,
      name: "lnKappa",
      label: "Precision κ",
      meaning: "How closely a week's true positivity follows the model. Small means noisy.",
      bounds: [0, 6],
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
  "negative-binomial": {
    label: "Negative binomial",
    kernel: "negativeBinomial",
    dispersion: {
      ...DISPERSION,
      name: "lnSize",
      label: "Precision r",
      meaning:
        "How closely counts follow the model: the variance is mean + mean²/r. Small means noisy.",
      bounds: [-3, 9],
      start: 0.5,
    },
    constant: () => 0,
    offset: (value) => lnGamma(value + 1),
    residual: (value, { mean, limit, dispersion: size }) =>
      (value - mean - limit) / Math.sqrt((mean + limit) * (1 + (mean + limit) / size)),
    draw: (random, { mean, limit, dispersion: size }) =>
      poisson(random, ((mean + limit) * gamma(random, size)) / size),
  },
  gaussian: { ...GAUSSIAN, label: "Gaussian, σ = 1" },
  "gaussian-fitted": {
    ...GAUSSIAN,
    label: "Gaussian, σ fitted",
    dispersion: {
      ...DISPERSION,
      name: "lnSigma",
      label: "Scatter σ",
      meaning: "The standard deviation of observations about the model, in people.",
      bounds: [-3, 13],
      start: 4,
    },
  },
  "resolving-binomial": {
    label: "Binomial of resolving cases",
    kernel: "resolving",
    exactKernel: "wholeResolving",
    constant: ({ delta, resolvingDays }) => delta / resolvingDays,
    offset: (value) => lnGamma(Math.floor(value) + 1),
    residual: (value, { mean, limit, constant: p }) =>
      (value - mean) / Math.sqrt((mean + limit) * (1 - p)),
    draw: (random, { mean, constant: p }) => binomial(random, mean / p, p),
  },
  "log-normal": {
    label: "Log-normal",
    kernel: "logNormal",
    dispersion: {
      ...DISPERSION,
      name: "lnSigma",
      label: "Scatter σ",
      meaning: "The standard deviation of the logarithm of observed over expected.",
      bounds: [-5, 2],
      start: 0,
    },
    constant: () => 0,
    offset: (value, _trials, limit) => HALF_LN_TWO_PI + Math.log(value + limit),
    residual: (value, { mean, limit, dispersion: sigma }) =>
      Math.log((value + limit) / (mean + limit)) / sigma,
    draw: (random, { mean, limit, dispersion: sigma }) =>
      Math.max(0, (mean + limit) * Math.exp(sigma * normal(random)) - limit),
  },
};
