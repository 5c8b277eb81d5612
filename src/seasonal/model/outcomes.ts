import type { ConstantName } from "./constants.ts";
import type { LikelihoodName } from "./likelihoods.ts";
import type { OutcomeName, Place } from "./panel.ts";
import type { Bounds, Parameter } from "./parameter.ts";

export interface Outcome {
  /** What a clock policy is judged by. */
  burden: string;
  compartments: "sirs" | "seir";
  /** The first is the default. */
  likelihoods: LikelihoodName[];
  constants: ConstantName[];
  parameters: Parameter[];
  /** For the parameters of R0 models, where these differ from their own. */
  bounds?: Record<string, Bounds>;
  /** Turns the model's scaled signal into the axis's units. */
  axisFactor(place: Place): number;
}

const R0_FLOOR: Parameter = {
  name: "r0Min",
  label: "Lowest R0",
  meaning: "People infected by one case, with nobody immune, out of season.",
  role: "forcing",
  scope: "shared",
  display: { as: "number" },
  bounds: [1, 2],
  limits: [0, 10],
  start: 1.2,
};

const R0_RANGE: Parameter = {
  ...R0_FLOOR,
  name: "r0Range",
  label: "R0 range",
  meaning: "How much R0 can rise above its lowest value in season.",
  bounds: [0, 2],
  start: 0.8,
};

const ENDEMIC_R0: Parameter[] = [R0_FLOOR, R0_RANGE].map((p) => ({ ...p, fixed: p.start }));

const REPORTING: Parameter = {
  name: "c",
  label: "Reporting scale",
  meaning: "Confirmed influenza's share of doctor visits, per share of people infected.",
  role: "scale",
  scope: "shared",
  display: { as: "number" },
  bounds: [0, 1],
  limits: [0, 1e9],
  knee: 0.1,
  start: 0.3,
};

function scaledByPlace(what: string, bounds: Bounds, start: number): Parameter[] {
  const meaning = `${what}, per share of people infected. Each place has its own.`;
  return [{ ...REPORTING, scope: "place", meaning, bounds, knee: bounds[0], start }, ...ENDEMIC_R0];
}

const ENDEMIC = {
  burden: "infections a year",
  compartments: "sirs",
  constants: ["infectiousDays", "immunityDays"],
} satisfies Partial<Outcome>;

const POSITIVITY = {
  ...ENDEMIC,
  likelihoods: ["binomial", "beta-binomial"],
  constants: [...ENDEMIC.constants, "lambda"],
  axisFactor: () => 100,
} satisfies Partial<Outcome>;

const EPIDEMIC = {
  compartments: "seir",
  parameters: [
    { ...R0_FLOOR, bounds: [0.5, 1.5], start: 0.95 },
    { ...R0_RANGE, bounds: [0.2, 2.5], start: 0.6 },
    {
      name: "initialInfected",
      label: "Infected at the start",
      meaning: "The share of people who are infectious on the first day. Each place has its own.",
      role: "initial",
      scope: "place",
      display: { as: "percent" },
      bounds: [1e-8, 0.1],
      limits: [1e-12, 0.25],
      knee: 1e-10,
      start: 2e-3,
    },
  ],
  bounds: { alpha2: [-500, 0], alpha3: [-500, 0], s0: [0.4, 0.7] },
  axisFactor: (place) => place.population,
} satisfies Partial<Outcome>;

const DURATIONS = ["latentDays", "infectiousDays", "resolvingDays"] as const;

export const OUTCOMES: Record<OutcomeName, Outcome> = {
  iliPositivity: {
    ...POSITIVITY,
    parameters: [REPORTING, ...ENDEMIC_R0],
  },
  positivity: { ...POSITIVITY, parameters: scaledByPlace("Test positivity", [1e-2, 1e4], 10) },
  count: {
    ...ENDEMIC,
    likelihoods: ["negative-binomial"],
    parameters: scaledByPlace("The weekly count per head", [1e-8, 100], 1e-3),
    axisFactor: (place) => place.population,
  },
  rate: {
    ...ENDEMIC,
    likelihoods: ["log-normal"],
    parameters: scaledByPlace("The reported rate", [1e-4, 1e8], 100),
    axisFactor: () => 1,
  },
  hospital: {
    ...EPIDEMIC,
    burden: "hospital admissions",
    likelihoods: ["negative-binomial", "gaussian", "gaussian-fitted"],
    constants: ["eta", ...DURATIONS],
  },
  deaths: {
    ...EPIDEMIC,
    burden: "deaths",
    likelihoods: ["negative-binomial", "resolving-binomial", "gaussian-fitted"],
    constants: ["delta", ...DURATIONS],
  },
};

export function isEpidemic({ outcome }: { outcome: OutcomeName }): boolean {
  return OUTCOMES[outcome].compartments === "seir";
}

/** Whether observations are numbers of people, which grow with the population and cannot exceed it. */
export function countsPeople(of: { outcome: OutcomeName }): boolean {
  return of.outcome === "count" || isEpidemic(of);
}
