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
} satisfies Record<string, Constant>;

export type ConstantName = keyof typeof CONSTANTS;
export type Constants = Record<ConstantName, number>;
