import { unique } from "../../math/arrays.ts";
import type { Curves } from "../../seasonal/curves.ts";
import type { Policy } from "../../world/clock-policy.ts";
import type { Drawn } from "../store/studio.ts";

/** Today's curves, and the chosen policy's if the model has any. */
export function shownPolicies(drawn: Drawn | undefined, chosen: Policy): [Policy, Curves][] {
  return unique<Policy>(["current", chosen]).flatMap((policy): [Policy, Curves][] => {
    const curves = drawn?.curves[policy];
    return curves ? [[policy, curves]] : [];
  });
}
