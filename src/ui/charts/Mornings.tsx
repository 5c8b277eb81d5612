import { type ReactNode, useMemo } from "react";
import { extent } from "../../math/arrays.ts";
import { CLIMATOLOGY_DAYS } from "../../world/climatology.ts";
import type { ClockChoice } from "../../world/custom-clocks.ts";
import { clockTime, dayNumber } from "../../world/days.ts";
import { DAYS_OF_YEAR, HALF_WINDOW_MINUTES, morningsUnder } from "../../world/mornings.ts";
import { type Site, sunTable } from "../../world/sun.ts";
import { DataTable } from "../controls/DataTable.tsx";
import { colourOfChoice, nameOfChoice } from "./clock-choices.ts";
import type { Figure } from "./figure.ts";
import { LiveChart } from "./LiveChart.tsx";

interface Props {
  label: string;
  sites: Site[];
  year: number;
  peakMinutes: number;
  /** Drawn beside the three policies. */
  custom?: ClockChoice;
}

/** Sunrise through the year under each policy against the window of susceptibility: Fig. 5 of Mo et al. (2021). */
export function Mornings({ label, sites, year, peakMinutes, custom }: Props): ReactNode {
  const sun = useMemo(
    () => sunTable(sites, dayNumber(year, 1, 1), CLIMATOLOGY_DAYS),
    [sites, year],
  );
  const { rows, figure } = useMemo(() => {
    const choices: ClockChoice[] = [
      "current",
      "permanentStandard",
      "permanentDst",
      ...(custom ? [custom] : []),
    ];
    const all = choices.map((choice) => ({
      choice,
      ...morningsUnder(choice, sun, sites[0].latitude, peakMinutes),
    }));
    const [earliest, latest] = extent(all.flatMap(({ sunrise }) => extent(sunrise)));
    const drawn: Figure = {
      title: `Sunrise through the year: ${label}`,
      x: { title: "Day of the year", type: "dayOfYear" },
      y: { title: "Sunrise by the clock", type: "clock", range: [earliest - 20, latest + 20] },
      // Today's clocks always lie on one of the two reforms, so they are dashed and on top.
      marks: [...all.slice(1), all[0]].map(({ choice, sunrise }) => ({
        kind: "line",
        name: nameOfChoice(choice),
        colour: colourOfChoice(choice),
        dashed: choice === "current",
        x: DAYS_OF_YEAR,
        y: sunrise,
      })),
      shade: {
        axis: "y",
        from: peakMinutes - HALF_WINDOW_MINUTES,
        to: peakMinutes + HALF_WINDOW_MINUTES,
      },
      height: 280,
    };
    return {
      figure: drawn,
      rows: all.map((each) => [
        nameOfChoice(each.choice),
        each.daysInWindow,
        clockTime(each.latest),
        each.daysAfterEight,
      ]),
    };
  }, [sun, sites, label, peakMinutes, custom]);
  return (
    <>
      <LiveChart
        figure={figure}
        caption={`Shaded: the model’s window of susceptibility, the hour around ${clockTime(peakMinutes)}. It has infection spread fastest when the sun rises then.`}
      />
      <DataTable
        label={`Mornings in ${label}`}
        header={["Clocks", "Days in the window", "Latest sunrise", "Days with sunrise after 8:00"]}
        numeric={[1, 2, 3]}
        rows={rows}
      />
    </>
  );
}
