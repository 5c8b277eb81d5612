import { extent, range, unique } from "../../math/arrays.ts";
import { clockTime, dayNumber, MONTH_NAMES } from "../../world/days.ts";
import type { Palette } from "../theme.ts";
import type { Axis, Datum } from "./figure.ts";
import { escapeLabel, type Json, plotted } from "./plotly-values.ts";

const LONGEST_LABEL = 32;

function ticksOf(axis: Axis, data: ArrayLike<Datum>[], isNarrow: boolean): Json {
  if (axis.type === "dayOfYear") {
    const months = range(24).filter((month) => !isNarrow || month % 2 === 0);
    return {
      tickvals: months.map((month) => dayNumber(2019, month + 1, 1) - dayNumber(2019, 1, 0)),
      ticktext: months.map((month) => MONTH_NAMES[month % 12].slice(0, 3)),
    };
  }
  if (axis.type === "clock") {
    const [least, most] =
      axis.range ??
      extent(
        data
          .flatMap((each) => extent(Array.from(each, Number)))
          .flatMap((end) => [end - 180, end + 180]),
      );
    const step = most - least > 840 ? 120 : 60;
    const tickvals = range(Math.ceil((most - least) / step) + 2).map(
      (i) => step * (Math.floor(least / step) + i),
    );
    return { tickvals, ticktext: tickvals.map(clockTime) };
  }
  if (axis.type === "steps") return { type: "category", showgrid: false, nticks: 7 };
  if (axis.type !== "category")
    return { type: axis.type ?? "linear", ...(axis.type === "log" && { exponentformat: "SI" }) };
  const names = unique(data.flatMap((each) => Array.from(each, String)));
  const most = isNarrow ? LONGEST_LABEL - 14 : LONGEST_LABEL;
  const short = (name: string): string =>
    name.length > most ? `${name.slice(0, most - 1)}…` : name;
  const categories = names.map(escapeLabel);
  const labels =
    names.length > 80
      ? {}
      : { tickvals: categories, ticktext: names.map((name) => escapeLabel(short(name))) };
  return {
    type: "category",
    categoryarray: categories,
    ...labels,
    range: [names.length - 0.5, -0.5],
    showgrid: false,
  };
}

export function axisOf(
  axis: Axis,
  data: ArrayLike<Datum>[],
  palette: Palette,
  isNarrow: boolean,
  fontSize: number,
): Json {
  const isTitled = !["category", "date", "dayOfYear"].includes(axis.type ?? "");
  return {
    title: { text: isTitled ? escapeLabel(axis.title) : "", standoff: 8, font: { size: fontSize } },
    gridcolor: palette.line,
    zeroline: false,
    ticks: "",
    automargin: true,
    fixedrange: true,
    ticklabelstandoff: 4,
    ticksuffix: axis.suffix,
    rangemode: axis.fromZero ? "tozero" : "normal",
    range: axis.range && plotted(axis, axis.range),
    ...ticksOf(axis, data, isNarrow),
  };
}
