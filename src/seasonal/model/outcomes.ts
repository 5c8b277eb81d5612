import type { ConstantName } from "./constants.ts";
import type { LikelihoodName } from "./likelihoods.ts";
import type { OutcomeName, Place } from "./panel.ts";
import type { Parameter } from "./parameter.ts";

export interface Outcome {
  label: string;
  /** The title of an axis that shows it. */
  axis: string;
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

export const OUTCOMES: Record<OutcomeName, Outcome> = {
  iliPositivity: {
    label: "Positive tests and ILI visits",
    axis: "Visits with influenza (%)",
    burden: "infections a year",
    compartments: "sirs",
    likelihoods: ["binomial", "beta-binomial"],
    constants: ["infectiousDays", "immunityDays", "lambda"],
    parameters: [REPORTING, ...ENDEMIC_R0],
    axisFactor: () => 100,
  },
};
