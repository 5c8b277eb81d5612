import { range } from "../../src/math/arrays.ts";
import { createRandom } from "../../src/math/random.ts";
import { dayNumber, isoDate } from "../../src/world/days.ts";

/** Invented rows in which growth falls by 0.2 points for each unit of sun 4 days before. Cases start on day 17. */
export function weatherRows(
  units: number,
  days: number,
  { countries = 3, stagger = 0 } = {},
): string[] {
  const random = createRandom(units, days);
  const rows = range(units).flatMap((unit) => {
    const sun = range(days).map(() => 20 * random());
    const start = dayNumber(2020, 1, 1) + Math.floor(stagger * random());
    let total = 1e4;
    return sun.map((value, day) => {
      if (day > 17) total *= Math.exp((8 - 0.2 * sun[day - 4] + random()) / 100);
      const others = [random(), random(), random()].map((own) => own.toFixed(3));
      return [
        `U${unit}`,
        `C${unit % countries}`,
        isoDate(start + day),
        day < 17 ? "" : Math.round(total),
        1e6,
        value.toFixed(3),
        ...others,
      ].join();
    });
  });
  return ["unit,country,date,cum_cases,population,sun,temp,humidity,rain", ...rows];
}
