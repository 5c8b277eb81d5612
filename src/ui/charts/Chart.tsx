import { memo, type ReactNode, useEffect, useRef, useState } from "react";
import { useTheme } from "../theme.ts";
import { ChartFrame } from "./ChartFrame.tsx";
import { type Figure, tableOf } from "./figure.ts";
import { erase, paint } from "./painter.ts";
import { toPlotly } from "./to-plotly.ts";

/** Give it a memoised figure: it redraws whenever the object changes. */
export const Chart = memo(function Chart({
  figure,
  caption,
}: {
  figure: Figure;
  caption?: string;
}): ReactNode {
  const plot = useRef<HTMLDivElement>(null);
  const palette = useTheme((theme) => theme.palette);
  const fontSize = useTheme((theme) => theme.chartFontSize);
  const [width, setWidth] = useState(0);

  useEffect(() => {
    const element = plot.current as HTMLElement;
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    observer.observe(element);
    return () => {
      observer.disconnect();
      erase(element);
    };
  }, []);

  useEffect(() => {
    if (plot.current && width > 0)
      paint(plot.current, () => toPlotly(figure, palette, width, fontSize));
  }, [figure, palette, width, fontSize]);

  const listed = figure.marks.filter((mark) => !mark.unlisted);
  return (
    <ChartFrame
      title={figure.title}
      caption={caption}
      legend={listed.length > 1 ? listed : []}
      table={() => tableOf(figure)}
    >
      <div
        ref={plot}
        className="plot"
        style={{ height: figure.height }}
        role="img"
        aria-label={`${figure.title}: ${figure.y.title} against ${figure.x.title}. Its numbers follow as a table.`}
      />
    </ChartFrame>
  );
});
