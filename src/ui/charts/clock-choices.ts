import { POLICY_NAMES } from "../../world/clock-policy.ts";
import type { ClockChoice } from "../../world/custom-clocks.ts";
import type { Colour } from "../theme.ts";

export const nameOfChoice = (choice: ClockChoice): string =>
  typeof choice === "string" ? POLICY_NAMES[choice] : "Custom clocks";
export const colourOfChoice = (choice: ClockChoice): Colour =>
  typeof choice === "string" ? choice : "highlight";
