import type { InputFile } from "../../data/files/unpack.ts";
import { Frame } from "../../data/frame.ts";
import { openTables } from "../../data/open-tables.ts";
import { layDaily, readWhole } from "../../data/read-daily.ts";
import { dailySeries } from "../../data/series.ts";
import { mean, range } from "../../math/arrays.ts";
import { dayNumber } from "../../world/days.ts";
import { COUNTS, noExtras, type Tables } from "./tables.ts";

const MOBILITY_PARTS = ["gps_retail_and_recreation", "gps_transit_stations", "gps_workplaces"];
const LAST_DAY = dayNumber(2021, 2, 28);

/** The files are the COVID Tracking Project's, the list of states, and mobility. */
export async function readUsStudy(files: InputFile[]): Promise<Tables> {
  const [tracking, ...others] = (await openTables(files, [])).map(({ table }) => table);
  const [states, google] = others.map((table) => new Frame(table, []));
  const [codes, fips, people] = [
    states.texts("stateabbrev"),
    states.numbers("statefips"),
    states.numbers("state_pop2019"),
  ];
  const [years, months, days, owners] = ["year", "month", "day", "statefips"].map((name) =>
    google.numbers(name),
  );
  const parts = MOBILITY_PARTS.map((name) => google.numbers(name));
  const covariates = codes.map((place, i) => {
    const rows = range(owners.length).filter(
      (row) => owners[row] === fips[i] && dayNumber(years[row], months[row], days[row]) <= LAST_DAY,
    );
    return dailySeries(
      place,
      "mobility",
      rows.map((row) => [
        dayNumber(years[row], months[row], days[row]),
        100 * mean(parts.map((part) => part[row])),
      ]),
    );
  });
  const counts = readWhole(tracking, { options: {} }, COUNTS);
  const daily = layDaily([
    {
      ...counts,
      series: counts.series.filter(({ place }) => codes.includes(place)),
      covariates,
      places: new Map(codes.map((code, i) => [code, { population: people[i] }])),
      notes: [
        {
          kind: "assumed",
          text: "Deaths are the COVID Tracking Project's, in place of IHME's corrected Johns Hopkins series. Mobility is the mean of Google's retail, transit and workplace changes, in place of IHME's composite.",
        },
      ],
    },
  ]);
  return { daily, extras: daily.places.map(noExtras), dates: [dayNumber(2020, 9, 21), LAST_DAY] };
}
