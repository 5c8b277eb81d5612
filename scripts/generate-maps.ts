// Writes the outlines for maps as SVG paths: the states from us-atlas (US Census Bureau), already in
// Albers' projection, and the land from world-atlas (Natural Earth), in degrees.
import { readFileSync, writeFileSync } from "node:fs";
import { geoEquirectangular, geoPath, type GeoPermissibleObjects } from "d3-geo";
import { feature } from "topojson-client";
import { US_STATES } from "./gazetteer/facts.ts";

function features(path: string, name: string): (GeoPermissibleObjects & { id: string })[] {
  const topology = JSON.parse(readFileSync(`node_modules/${path}`, "utf8")) as Parameters<
    typeof feature
  >[0];
  return (
    feature(topology, topology.objects[name]) as unknown as {
      features: ReturnType<typeof features>;
    }
  ).features;
}

/** Rounding repeats many points. */
const thinned = (path: string | null): string =>
  (path ?? "").replace(/(L[-\d.,]+)\1+(?![\d.])/g, "$1");

const states = features("us-atlas/states-albers-10m.json", "states").map((state) => [
  `US-${US_STATES.find(([, fips]) => fips === Number(state.id))?.[0]}`,
  thinned(geoPath().digits(0)(state)),
]);
const degrees = geoEquirectangular()
  .scale(180 / Math.PI)
  .translate([0, 0]);
const land = features("world-atlas/land-110m.json", "land")
  .map((part) => thinned(geoPath(degrees).digits(1)(part)))
  .join("");

writeFileSync(
  "src/world/maps.generated.ts",
  `export const STATE_PATHS: [id: string, path: string][] = ${JSON.stringify(states)};\nexport const LAND_PATH: string = ${JSON.stringify(land)};\n`,
);
