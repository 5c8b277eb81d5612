import { IHME_COMMAND } from "../support/ihme.ts";
import { peakMegabytes, plainMilliseconds, report, time } from "./measure.ts";

/** Each is the whole command, with its start-up and reading. */
export async function scenarios(): Promise<void> {
  const plain = await plainMilliseconds();
  for (const [draws, most] of [
    [50, 400],
    [1000, 4000],
  ]) {
    let megabytes = 0;
    const milliseconds = await time(
      1,
      () =>
        (megabytes = peakMegabytes([...IHME_COMMAND, "--draws", String(draws), "--workers", "2"])),
    );
    report(`51 places, ${draws} draws, 5 scenarios`, milliseconds / plain, "plain", { most });
    report("  its peak memory", megabytes, "MB", { most: 1000 });
  }
}
