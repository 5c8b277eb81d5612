import { extent, range } from "../../math/arrays.ts";
import {
  clockTime,
  DAY_MILLISECONDS,
  dayNumber,
  MONTH_NAMES,
  nameDayOfYear,
} from "../../world/days.ts";
import type { Palette } from "../theme.ts";
import type { Axis, Datum, Figure, Mark } from "./figure.ts";

type Json = Record<string, unknown>;

export interface PlotlyFigure {
  data: Json[];
  layout: Json;
}

const LONGEST_LABEL = 32;

/** Plotly reads tags and entities in its labels, and %{…} in its templates. */
export function escapeLabel(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll("%{", "%&#123;");
}

function translucent(colour: string, opacity: number): string {
  return colour.replace(/^rgb\((.*)\)$/, `rgba($1, ${opacity})`);
}

function place({ type }: Axis, data: ArrayLike<Datum>): (Datum | null)[] {
  return Array.from(data, (datum) => {
    if (typeof datum === "string") return escapeLabel(datum);
    return Number.isFinite(datum) ? (type === "date" ? datum * DAY_MILLISECONDS : datum) : null;
  });
}

/** What the pointer shows for one axis: a template, and the texts that it refers to if it needs any. */
function hoverOn(
  axis: Axis,
  letter: "x" | "y",
  data: ArrayLike<Datum>,
): [template: string, texts?: string[]] {
  const name =
    axis.type === "dayOfYear" ? nameDayOfYear : axis.type === "clock" ? clockTime : undefined;
  if (name)
    return [
      letter === "x" ? "%{text}" : "%{customdata}",
      Array.from(data, (datum) => (Number.isFinite(datum) ? name(Number(datum)) : "")),
    ];
  if (axis.type === "date") return [`%{${letter}|%-d %b %Y}`];
  return [axis.type === "category" ? `%{${letter}}` : `%{${letter}:,.4~r}`];
}

function tracesOf(mark: Mark, { x, y }: Figure, palette: Palette): Json[] {
  const color = palette[mark.colour];
  const [xHover, text] = hoverOn(x, "x", mark.x);
  const [yHover, customdata] = hoverOn(y, "y", mark.y);
  const name = escapeLabel(mark.name);
  const hovertemplate = `${xHover}: ${yHover}<extra>${name}</extra>`;
  const base = {
    type: "scatter",
    name,
    x: place(x, mark.x),
    y: place(y, mark.y),
    text,
    customdata,
    hovertemplate,
    showlegend: !mark.unlisted,
  };
  switch (mark.kind) {
    case "line":
      return [
        {
          ...base,
          mode: "lines",
          line: { color, width: mark.thin ? 1.2 : 2.2, dash: mark.dashed ? "dash" : "solid" },
        },
      ];
    case "dots":
      return [{ ...base, mode: "markers", marker: { color, size: mark.size ?? 4 } }];
    case "bars":
      return [
        {
          ...base,
          type: "bar",
          orientation: "h",
          marker: { color },
          text: mark.labels?.map(escapeLabel),
          textposition: "outside",
          cliponaxis: false,
        },
      ];
    case "band": {
      const edge = {
        ...base,
        mode: "lines",
        line: { width: 0 },
        hoverinfo: "skip",
        hovertemplate: undefined,
      };
      return [
        { ...edge, showlegend: false },
        { ...edge, y: place(y, mark.upper), fill: "tonexty", fillcolor: translucent(color, 0.22) },
      ];
    }
    case "intervals": {
      const reach = (ends: ArrayLike<number>): number[] =>
        Array.from(ends, (end, i) => Math.abs(end - Number(mark.x[i])) || 0);
      const error_x = {
        type: "data",
        symmetric: false,
        array: reach(mark.upper),
        arrayminus: reach(mark.lower),
        color,
        width: 0,
        thickness: 2,
      };
      return [{ ...base, mode: "markers", marker: { color, size: 8 }, error_x }];
    }
    case "heatmap":
      return [
        {
          type: "heatmap",
          x: base.x,
          y: base.y,
          z: mark.z,
          zmin: mark.zRange[0],
          zmax: mark.zRange[1],
          colorscale: [
            [0, palette.well],
            [1, color],
          ],
          reversescale: mark.reversed,
          showscale: mark.scaleTitle !== undefined,
          colorbar: {
            title: { text: escapeLabel(mark.scaleTitle ?? ""), side: "right" },
            thickness: 10,
            outlinewidth: 0,
          },
          hovertemplate: `%{x}, %{y}: %{z:,.3~r}<extra>${name}</extra>`,
        },
      ];
  }
}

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
  const names = [...new Set(data.flatMap((each) => Array.from(each, String)))];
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

function axisOf(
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
    range: axis.range && place(axis, axis.range),
    ...ticksOf(axis, data, isNarrow),
  };
}

function shapesOf(figure: Figure, palette: Palette): Json[] {
  const { rule, shade } = figure;
  const across = (axis: "x" | "y", from: number, to: number): Json => {
    const [start, end] = place(figure[axis], [from, to]);
    return axis === "x"
      ? { x0: start, x1: end, yref: "paper", y0: 0, y1: 1 }
      : { y0: start, y1: end, xref: "paper", x0: 0, x1: 1 };
  };
  return [
    rule && {
      type: "line",
      ...across(rule.axis, rule.at, rule.at),
      line: { color: palette.edge, width: 1 },
    },
    shade && {
      type: "rect",
      layer: "below",
      ...across(shade.axis, shade.from, shade.to),
      fillcolor: translucent(palette.sun, 0.25),
      line: { width: 0 },
    },
  ].filter((shape) => shape !== undefined);
}

export function toPlotly(
  figure: Figure,
  palette: Palette,
  width: number,
  fontSize: number,
): PlotlyFigure {
  const { x, y, marks, height } = figure;
  const isNarrow = width < 480;
  return {
    data: marks.flatMap((mark) => tracesOf(mark, figure, palette)),
    layout: {
      width,
      height,
      margin: {
        l: 52,
        r: marks.some((mark) => mark.kind === "bars" && mark.labels) ? 56 : 12,
        t: 6,
        b: 28,
      },
      paper_bgcolor: palette.card,
      plot_bgcolor: palette.card,
      font: { family: "Inter, system-ui, sans-serif", size: fontSize, color: palette.muted },
      showlegend: false,
      hovermode: "closest",
      dragmode: false,
      bargap: 0.25,
      xaxis: axisOf(
        x,
        marks.map((mark) => mark.x),
        palette,
        isNarrow,
        fontSize,
      ),
      yaxis: axisOf(
        y,
        marks.map((mark) => mark.y),
        palette,
        isNarrow,
        fontSize,
      ),
      shapes: shapesOf(figure, palette),
    },
  };
}
