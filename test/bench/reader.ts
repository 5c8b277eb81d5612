import Papa from "papaparse";
import { readFiles } from "../../src/data/read.ts";
import { dayNumber, isoDate } from "../../src/world/days.ts";
import { scratchFolder } from "../support/cli.ts";
import { exportPaths, fileAt } from "../support/shared.ts";
import { textFile } from "../support/tables.ts";
import { median, peakMegabytes, report, time } from "./measure.ts";

function dailyTable(places: number): string {
  const dates = Array.from({ length: 1000 }, (_, day) => isoDate(dayNumber(2020, 1, 1) + day));
  const rows = dates.flatMap((date, day) =>
    Array.from(
      { length: places },
      (_, place) => `${date},Place ${place},${place},${day * (place + 7)},${day * 3}\n`,
    ),
  );
  return `date,state,fips,cases,deaths\n${rows.join("")}`;
}

export async function reader(): Promise<void> {
  const trio = exportPaths("fluview_state").map(fileAt);
  const ratios: number[] = [];
  for (let run = 0; run < 15; run++) {
    const bare = await time(1, () =>
      trio.map(({ bytes }) => Papa.parse(new TextDecoder().decode(bytes))),
    );
    ratios.push((await time(1, () => readFiles(trio))) / bare);
  }
  report("The FluView trio, over a bare PapaParse pass", median(ratios), "×", { most: 3 });

  const [small, large] = [dailyTable(100), dailyTable(1000)];
  const [smallFile, largeFile] = [textFile(small), textFile(large)];
  report(
    "Time, 1,000,000 rows over 100,000",
    (await time(3, () => readFiles([largeFile]))) / (await time(9, () => readFiles([smallFile]))),
    "×",
    { most: 12 },
  );
  const folder = scratchFolder();
  const [idle, least, most] = [dailyTable(1), small, large].map((text) =>
    peakMegabytes(["read", folder.write("table.csv", text)]),
  );
  folder.remove();
  report("Peak memory above an idle run, the same", (most - idle) / (least - idle), "×", {
    most: 12,
  });
}
