import { sum } from "../../math/arrays.ts";
import { UserError } from "../../math/user-error.ts";
import { usesClocks } from "../model/r0-models.ts";
import { assumptions } from "./assumptions.ts";
import type { Check, Subject, Variant } from "./check.ts";
import { heldOut } from "./held-out.ts";
import { overdispersion } from "./overdispersion.ts";
import { placeboClocks } from "./placebo-clocks.ts";
import { recovery } from "./recovery.ts";
import { rivalModes } from "./rival-modes.ts";
import { CHECK_IDS, type CheckId, type CheckResult } from "./verdict.ts";

const CHECKS: Record<CheckId, Check> = {
  "rival-modes": rivalModes,
  overdispersion,
  "placebo-clocks": placeboClocks,
  "held-out": heldOut,
  assumptions,
  recovery,
};

export interface CheckOptions {
  only?: readonly CheckId[];
  /** Hears of every variant. A check that is under way has no status yet. */
  onResults?(results: CheckResult[], done: number): void;
}

export async function runChecks(
  subject: Omit<Subject, "show">,
  { only = CHECK_IDS, onResults }: CheckOptions = {},
): Promise<CheckResult[]> {
  if (!usesClocks(subject.problem.r0Model)) {
    throw new UserError(
      `The checks test a clock effect, and the ${subject.fit.model} model has no sunrise term. Use the sd or hsd model.`,
    );
  }
  const ids = CHECK_IDS.filter((id) => only.includes(id));
  const results: CheckResult[] = [];
  const spent = (): number => sum(results.map(({ id }) => CHECKS[id].cost));
  const total = sum(ids.map((id) => CHECKS[id].cost));
  for (const id of ids) {
    const { title, question, cost, run } = CHECKS[id];
    const variants: Variant[] = [];
    const report = (): void =>
      onResults?.(
        [...results, { id, title, question, variants: [...variants] }],
        (spent() + Math.min(cost, 0.7 * variants.length)) / total,
      );
    report();
    const show = (variant: Variant): Variant => {
      variants.push(variant);
      report();
      return variant;
    };
    results.push({ id, title, question, ...(await run({ ...subject, show })) });
  }
  onResults?.([...results], 1);
  return results;
}
