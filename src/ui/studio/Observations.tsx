import { type ReactNode, useMemo, useState } from "react";
import { extent } from "../../math/arrays.ts";
import type { Cell } from "../../project/csv.ts";
import { type Curves, observedOnAxis } from "../../seasonal/curves.ts";
import type { Panel, Place } from "../../seasonal/model/panel.ts";
import { type Policy, POLICY_NAMES } from "../../world/clock-policy.ts";
import { isoDate } from "../../world/days.ts";
import { Chart } from "../charts/Chart.tsx";
import { ChartFrame } from "../charts/ChartFrame.tsx";
import type { Figure, Mark } from "../charts/figure.ts";
import { SmallMultiples } from "../charts/SmallMultiples.tsx";
import { SelectField } from "../controls/fields.tsx";
import { useStudio } from "../store/studio.ts";
import { shownPolicies } from "./shown-policies.ts";

const PAGE_PLACES = 60;

const seriesName = (policy: Policy): string =>
  `Model, ${POLICY_NAMES[policy].replace(/^./, (letter) => letter.toLowerCase())}`;
const pickPlace = (place: string): void => useStudio.setState({ place: place || undefined });

function spanOf(places: readonly Place[]): [number, number] {
  return extent(
    places.flatMap(({ observations: { weights } }) => [
      weights.findIndex(Boolean),
      weights.findLastIndex(Boolean),
    ]),
  );
}

function placeFigure(panel: Panel, index: number, shown: [Policy, Curves][]): Figure {
  const place = panel.places[index];
  const [first, last] = spanOf([place]);
  const x = place.observations.days.subarray(first, last + 1);
  const lines = shown.map(([policy, { places }]): Mark => ({
    kind: "line",
    name: seriesName(policy),
    colour: policy,
    x,
    y: places[index].expected.subarray(first, last + 1),
  }));
  return {
    title: `Observed and modelled: ${place.label}`,
    x: { title: "Date", type: "date" },
    y: { title: panel.axis, fromZero: true },
    marks: [
      {
        kind: "dots",
        name: "Observed",
        colour: "observed",
        x,
        y: observedOnAxis(panel, place).subarray(first, last + 1),
      },
      ...lines,
    ],
    height: 340,
  };
}

function AllPlaces({ panel, shown }: { panel: Panel; shown: [Policy, Curves][] }): ReactNode {
  const [wantedPage, setPage] = useState(0);
  const pages = Math.ceil(panel.places.length / PAGE_PLACES);
  const page = Math.min(wantedPage, pages - 1);
  const offset = page * PAGE_PLACES;
  const { places, observed, span } = useMemo(() => {
    const own = panel.places.slice(offset, offset + PAGE_PLACES);
    return {
      places: own,
      observed: own.map((place) => observedOnAxis(panel, place)),
      span: spanOf(own),
    };
  }, [panel, offset]);
  const multiples = useMemo(
    () =>
      places.map(({ name, label }, i) => ({
        name,
        label,
        observed: observed[i],
        lines: shown.map(([colour, curves]) => ({
          colour,
          values: curves.places[offset + i].expected,
        })),
      })),
    [places, observed, shown, offset],
  );
  const table = (): Cell[][] => [
    ["Place", "Date", "Observed", ...shown.map(([policy]) => seriesName(policy))],
    ...panel.places.flatMap((place, i) =>
      Array.from(observedOnAxis(panel, place), (value, slot) => {
        const numbers = [value, ...shown.map(([, curves]) => curves.places[i].expected[slot])];
        return [
          place.label,
          isoDate(place.observations.days[slot]),
          ...numbers.map((number) => Number(number.toPrecision(6))),
        ];
      }).filter((row) => !Number.isNaN(row[2])),
    ),
  ];
  const legend = [
    { name: "Observed", colour: "observed", kind: "band" } as const,
    ...shown.map(([policy]) => ({ name: seriesName(policy), colour: policy })),
  ];
  return (
    <ChartFrame
      title="Observed and modelled"
      legend={legend}
      table={table}
      caption={`${panel.axis} over time, from 0 to the figure beside each name. Choose a place to enlarge it.`}
    >
      <SmallMultiples multiples={multiples} span={span} onPick={pickPlace} />
      {pages > 1 && (
        <div className="row">
          <button disabled={page === 0} onClick={() => setPage(page - 1)}>
            Previous
          </button>
          Page {page + 1} of {pages}
          <button disabled={page === pages - 1} onClick={() => setPage(page + 1)}>
            Next
          </button>
        </div>
      )}
    </ChartFrame>
  );
}

export function Observations({ panel }: { panel: Panel }): ReactNode {
  const drawn = useStudio((state) =>
    state.drawn?.problem.panel === panel ? state.drawn : undefined,
  );
  const policy = useStudio((state) => state.policy);
  const index = useStudio(({ place }) =>
    panel.places.length === 1 ? 0 : panel.places.findIndex(({ name }) => name === place),
  );
  const shown = useMemo(() => shownPolicies(drawn, policy), [drawn, policy]);
  const figure = useMemo(
    () => (index < 0 ? undefined : placeFigure(panel, index, shown)),
    [panel, index, shown],
  );
  const chooser = useMemo(() => {
    const options = [
      ["", "All places"] as const,
      ...panel.places.map(({ name, label }) => [name, label] as const),
    ];
    return (
      <SelectField
        inline
        label="Show"
        value={panel.places[index]?.name ?? ""}
        options={options}
        onChange={pickPlace}
      />
    );
  }, [panel, index]);
  return (
    <div className="observations">
      {panel.places.length > 1 && chooser}
      {figure ? <Chart figure={figure} /> : <AllPlaces panel={panel} shown={shown} />}
    </div>
  );
}
