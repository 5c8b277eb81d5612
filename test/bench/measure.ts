import { execFileSync } from "node:child_process";
import { quantile, sortedFinite } from "../../src/math/statistics.ts";
import { CLI } from "../support/cli.ts";
import { plainObjective } from "../support/plain.ts";
import { reference } from "../support/shared.ts";
import { studyProblem } from "../support/studies.ts";

export const median = (values: number[]) => quantile(sortedFinite(values), 0.5);

/** The median of `repeats` runs, in milliseconds. */
export async function time(repeats: number, work: (run: number) => unknown): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < repeats; run++) {
    const start = performance.now();
    await work(run);
    times.push(performance.now() - start);
  }
  return median(times);
}

export const publishedSd = () => reference("flu.json").fits["sd/lambda10"].published.parameters;

/** The unit of time: one plain evaluation of the 40 states, measured afresh for each section. */
export async function plainMilliseconds(): Promise<number> {
  const objective = plainObjective(await studyProblem("flu-us"));
  const parameters = publishedSd();
  await time(5, () => objective(parameters));
  const milliseconds = await time(21, () => objective(parameters));
  report("One plain evaluation in Node", milliseconds, "ms");
  return milliseconds;
}

export function report(
  what: string,
  value: number,
  unit: string,
  target: { most?: number; least?: number } = {},
): void {
  const { most = Infinity, least = -Infinity } = target;
  const limits = [
    target.least === undefined ? "" : `≥ ${least}`,
    target.most === undefined ? "" : `≤ ${most}`,
  ]
    .filter(Boolean)
    .join(", ");
  const verdict = limits && `${value <= most && value >= least ? "meets" : "MISSES"} ${limits}`;
  if (verdict.startsWith("MISSES")) process.exitCode = 1;
  console.log(
    `  ${what.padEnd(62)}${String(Number(value.toPrecision(3))).padStart(8)} ${unit.padEnd(8)}${verdict}`,
  );
}

/** The peak resident size of a command, in MB. */
export function peakMegabytes(args: string[]): number {
  const hook =
    'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const script = `const {stderr}=require("node:child_process").spawnSync(process.execPath,process.argv.slice(1),{stdio:["ignore","ignore","pipe"]});console.log(String(stderr).trim().split("\\n").pop())`;
  return (
    Number(
      execFileSync(process.execPath, ["-e", script, "--", "--import", hook, CLI, ...args], {
        encoding: "utf8",
      }),
    ) / 1024
  );
}
