import { readDaily } from "../../src/data/read-daily.ts";
import { regress } from "../../src/weather/regression.ts";
import { DEFAULT_SPECIFICATION } from "../../src/weather/specification.ts";
import { scratchFolder } from "../support/cli.ts";
import { weatherRows } from "../support/panels.ts";
import { textFile } from "../support/tables.ts";
import { peakMegabytes, plainMilliseconds, report, time } from "./measure.ts";

export async function weather(): Promise<void> {
  const plain = await plainMilliseconds();
  const folder = scratchFolder();
  const costs = [];
  for (const days of [16, 160]) {
    const text = weatherRows(3235, 18 + days, { countries: 173, stagger: 66 }).join("\n");
    const daily = await readDaily({ files: [textFile(text)], options: {}, weather: [] }, ["cases"]);
    const milliseconds = await time(3, () =>
      regress({ daily, specification: DEFAULT_SPECIFICATION }),
    );
    costs.push({
      milliseconds,
      megabytes: peakMegabytes(["weather", folder.write("panel.csv", text)]),
    });
  }
  folder.remove();
  const [paper, larger] = costs;
  report(
    "3,235 units, 51,760 rows, 24 regressors, three effects",
    paper.milliseconds / plain,
    "plain",
    { most: 120 },
  );
  report("Peak memory of the whole command", paper.megabytes, "MB", { most: 300 });
  report("Time, ten times the rows", larger.milliseconds / paper.milliseconds, "×", { most: 15 });
  report("Peak memory, the same", larger.megabytes / paper.megabytes, "×", { most: 15 });
}
