import type { ReactNode } from "react";
import { keysOf } from "../../math/arrays.ts";
import type { Cell } from "../../project/csv.ts";
import { curvesTable, drawsTable, estimatesTable } from "../../project/exports/fit-tables.ts";
import { studioReport } from "../../project/exports/studio-report.ts";
import type { Curves } from "../../seasonal/curves.ts";
import { underPolicy } from "../../seasonal/policy.ts";
import { type Policy, POLICY_NAMES } from "../../world/clock-policy.ts";
import { ExportButtons } from "../exports/ExportButtons.tsx";
import { savedFormOf } from "../store/kept-fits.ts";
import { currentResult, type FitResult, useStudio } from "../store/studio.ts";
import { pool } from "../store/workers.ts";

async function allCurves({ problem, fit: { values } }: FitResult): Promise<Cell[][]> {
  const curves = keysOf(POLICY_NAMES).map(async (policy): Promise<[Policy, Curves]> => [
    policy,
    await pool.run(underPolicy(problem, policy), "curves", { values }),
  ]);
  return curvesTable(problem, await Promise.all(curves));
}

export function StudioExports(): ReactNode {
  const result = useStudio(currentResult);
  const showsFit = useStudio(({ valuesFrom }) => valuesFrom === "fit");
  const notes = useStudio(({ prepared }) => prepared?.notes) ?? [];
  const sample = result?.sample?.draws.length ? result.sample : undefined;
  return (
    <section className="card stack tight wide" aria-label="Export">
      <h2 className="eyebrow">Export</h2>
      <ExportButtons
        tables={[
          ["Estimates", result && (() => estimatesTable(result.problem, result.fit, sample))],
          ["Curves", result && (() => allCurves(result))],
          ["Draws", result && sample && (() => drawsTable(result.problem, sample))],
        ]}
        report={
          result && showsFit
            ? () =>
                studioReport(
                  result.problem,
                  savedFormOf(result),
                  notes.map(({ text }) => text),
                )
            : undefined
        }
      />
      <p className="hint">
        These need a fit that is up to date. The report holds the charts that are on show.
      </p>
    </section>
  );
}
