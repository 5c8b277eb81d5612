import type { Bounds } from "./parameter.ts";

export interface Constant {
  label: string;
  meaning: string;
  standard: number;
  limits: Bounds;
}

/** Numbers that are assumed and never fitted. The standard values are those of Mo et al. (2021). */
export const CONSTANTS = {
  infectiousDays: {
    label: "Infectious period D (days)",
    meaning: "The mean time for which a person can infect others.",
    standard: 5,
    limits: [0.5, 60],
  },
  immunityDays: {
    label: "Immunity L (days)",
    meaning: "The mean time until a recovered person can be infected again.",
    standard: 280,
    limits: [7, 36_500],
  },
  lambda: {
    label: "Penalty λ",
    meaning: "The cost of predicting a positivity above any that the place has seen.",
    standard: 10,
    limits: [0, 1e9],
  },
  latentDays: {
    label: "Latent period (days)",
    meaning: "The mean time from infection to being infectious.",
    standard: 5,
    limits: [0.5, 60],
  },
  resolvingDays: {
    label: "Time to resolve (days)",
    meaning: "The mean stay in hospital, or the mean time from isolation to recovery or death.",
    standard: 10,
    limits: [1.5, 120],
  },
  eta: {
    label: "Share hospitalised η",
    meaning: "The share of infections that lead to a stay in hospital.",
    standard: 0.026,
    limits: [1e-6, 1],
  },
  delta: {
    label: "Fatality ratio δ",
    meaning: "The share of infections that end in death.",
    standard: 0.01,
    limits: [1e-6, 1],
  },
} satisfies Record<string, Constant>;

export type ConstantName = keyof typeof CONSTANTS;
export type Constants = Record<ConstantName, number>;
