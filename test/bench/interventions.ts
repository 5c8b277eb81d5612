import { zeitgeberJson } from "../support/cli.ts";
import { MIRROR } from "../support/shared.ts";
import { peakMegabytes, plainMilliseconds, report, time } from "./measure.ts";

const command = (study: string, method: string) => [
  "interventions",
  "--study",
  `europe-${study}-wave`,
  "--method",
  method,
  "--mirror",
  MIRROR,
  "--workers",
  "2",
];

/** Each is the whole command, with its start-up and reading. */
export async function interventions(): Promise<void> {
  const plain = await plainMilliseconds();
  for (const [study, method, most] of [
    ["first", "laplace", 400],
    ["second", "laplace", 1200],
    ["first", "hmc", 2500],
  ] as const) {
    let megabytes = 0;
    const milliseconds = await time(1, () => (megabytes = peakMegabytes(command(study, method))));
    report(`The ${study} wave by ${method}`, milliseconds / plain, "plain", { most });
    report("  its peak memory", megabytes, "MB", { most: 600 });
  }
}

export async function secondWave(): Promise<void> {
  const { gamma, divergences } = await zeitgeberJson([...command("second", "hmc"), "--ess", "200"]);
  report("Second wave by HMC: γ's lower limit", gamma.lower, "", { least: 0.18, most: 0.22 });
  report("  its median", gamma.median, "");
  report("  its upper limit", gamma.upper, "", { least: 0.328, most: 0.368 });
  report("  effective draws", gamma.ess, "");
  report("  divergences", divergences, "");
}
