import type { ConstantName } from "./constants.ts";
import type { LikelihoodName } from "./likelihoods.ts";
import type { OutcomeName, Place } from "./panel.ts";
import type { Bounds, Parameter } from "./parameter.ts";

export interface Outcome {
  /** What a clock policy is judged by. */
  burden: string;
  compartments: "sirs";
  /** The first is the default. */
  likelihoods: LikelihoodName[];
  constants: ConstantName[];
  parameters: Parameter[];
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
};
