import { memo, type ReactNode } from "react";
import { formatChange, formatNumber } from "../../data/wording.ts";
import { extent } from "../../math/arrays.ts";
import type { Place } from "../../seasonal/model/panel.ts";
import { LAND_PATH, STATE_PATHS } from "../../world/maps.generated.ts";
import { ChartFrame } from "../charts/ChartFrame.tsx";
import { usePolicyView } from "./view.ts";

export interface PlaceEffects {
  places: readonly Place[];
  /** In percent. */
  changes: readonly number[];
  selected: number;
}

const STATES = new Set(STATE_PATHS.map(([id]) => id));

/** Choosing the place that is on show goes back to all. */
export function togglePlace(name: string): void {
  usePolicyView.setState(({ place }) => ({ place: place === name ? "" : name }));
}

function reachOf(changes: readonly number[]): number {
  return Math.max(1, ...extent(changes).map(Math.abs));
}

export function tableOfEffects({ places, changes }: PlaceEffects): (string | number)[][] {
  return [
    ["Place", "Change (%)"],
    ...places.map(({ label }, i) => [label, Number(changes[i].toFixed(2))]),
  ];
}

/** The map is a picture: the list of places beside it is the way in for keyboards and screen readers. */
export const EffectMap = memo(function EffectMap(effects: PlaceEffects): ReactNode {
  const { places, changes, selected } = effects;
  const reach = reachOf(changes);
  const fillOf = (change: number): string =>
    `color-mix(in oklab, var(${change < 0 ? "--fewer" : "--more"}) ${Math.round((100 * Math.abs(change)) / reach)}%, var(--neutral))`;
  const propsOf = (i: number): object => ({
    className: i === selected ? "place selected" : "place",
    style: { fill: fillOf(changes[i]) },
    onClick: () => togglePlace(places[i].name),
    children: <title>{`${places[i].label}: ${formatChange(changes[i])}`}</title>,
  });
  const positions = new Map(places.map(({ id }, i) => [id, i]));
  const showsStates = places.filter(({ id = "" }) => STATES.has(id)).length > 0.8 * places.length;
  const shapes = STATE_PATHS.map(([id, path]) => ({ id, path, i: positions.get(id) })).toSorted(
    (a, b) => Number(a.i === selected) - Number(b.i === selected),
  );
  return (
    <ChartFrame title="Change by place" legend={[]} table={() => tableOfEffects(effects)}>
      <svg
        className="map"
        viewBox={showsStates ? "-60 0 1030 610" : "-170 -78 350 136"}
        role="img"
        aria-label="A map of the change in each place. Its numbers follow as a table."
      >
        {showsStates ? (
          shapes.map(({ id, path, i }) => (
            <path
              key={id}
              data-id={id}
              d={path}
              {...(i === undefined ? { className: "blank" } : propsOf(i))}
            />
          ))
        ) : (
          <>
            <path className="blank" d={LAND_PATH} />
            {places.map(({ name, sites: [{ latitude, longitude }] }, i) => (
              <circle
                key={name}
                cx={longitude}
                cy={-latitude}
                r={i === selected ? 4 : 2.8}
                {...propsOf(i)}
              />
            ))}
          </>
        )}
      </svg>
      <div className="scale hint">
        <span>{formatNumber(reach, 2)}% fewer</span>
        <span className="ramp" />
        <span>{formatNumber(reach, 2)}% more</span>
        {showsStates && <span>Outline only: not studied</span>}
      </div>
    </ChartFrame>
  );
});
