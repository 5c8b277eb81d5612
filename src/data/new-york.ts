import { baseOf, type Dataset, MEASURES } from "./dataset.ts";
import { combineSeries } from "./series.ts";

const STATE = "New York";
const CITY = "New York City";

/** FluView lists the city apart from the rest of its state. */
export function splitsNewYork({ places, series }: Dataset): boolean {
  return (
    places.get(STATE)?.scope === "fluview" &&
    [STATE, CITY].every((name) => series.some(({ place }) => place === name))
  );
}

/**
 * The whole state in place of the two. Counts are added in the weeks that both report, and shares
 * are left to be worked out from them. A count that the city never reports stays as it is.
 */
export function mergeNewYork(dataset: Dataset): Dataset {
  if (!splitsNewYork(dataset)) return dataset;
  const alone: string[] = [];
  const series = dataset.series.flatMap((own) => {
    if (own.place !== STATE) return own.place === CITY ? [] : own;
    if (MEASURES[baseOf(own.measure) ?? "ili_rate"].kind === "rate") return [];
    const city = dataset.series.find(
      ({ place, measure }) => place === CITY && measure === own.measure,
    );
    if (!city) alone.push(own.measure);
    return city ? combineSeries(own, city, (a, b) => a + b) : own;
  });
  const rest =
    alone.length > 0
      ? ` The city reports no ${alone.join(" or ")}, so those are the rest of the state's.`
      : "";
  return {
    ...dataset,
    series,
    places: new Map([...dataset.places, [STATE, { scope: "us" }]]),
    notes: [
      ...dataset.notes,
      {
        kind: "merged",
        text: `New York City was added to New York in the weeks that both report.${rest}`,
      },
    ],
  };
}
