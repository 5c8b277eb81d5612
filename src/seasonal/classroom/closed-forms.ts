import type { Dials } from "./flow-models.ts";

type Endemic = Pick<Dials, "r0" | "infectiousDays" | "immunityDays">;

/** The share infectious at the SIRS equilibrium (Keeling and Rohani 2008, 2.4). R0 > 1. */
export function endemicLevel({ r0, infectiousDays, immunityDays }: Endemic): number {
  return ((1 - 1 / r0) * infectiousDays) / (infectiousDays + immunityDays);
}

/** In days, of small waves about that equilibrium, from its Jacobian's eigenvalues. NaN if it is approached without waves. */
export function wavePeriod(dials: Endemic): number {
  const force = (dials.r0 / dials.infectiousDays) * endemicLevel(dials);
  const trace = force + 1 / dials.immunityDays;
  const determinant = force * (1 / dials.infectiousDays + 1 / dials.immunityDays);
  return (2 * Math.PI) / Math.sqrt(determinant - (trace * trace) / 4);
}
