import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { Mark, PlotContent, Series } from "../engine/frame";
import { plain, Rich } from "../ui/Rich";
import type { Size } from "../ui/size";
import { arrow, circle, Marks } from "./Marks";
import type { Space } from "./space";

/** Room for the axes, and the width of an average character, in pixels. */
const MARGIN = { top: 7, right: 10, bottom: 32, axisLabel: 20 };
const CHARACTER = 6.2;
const LEGEND_ROW = 15;

interface LegendEntry {
  series: Series;
  left: number;
  row: number;
}

function layLegend(plot: PlotContent, width: number): LegendEntry[] {
  let [left, row] = [4, 0];
  return plot.series
    .filter(({ label }) => label)
    .map((series) => {
      const length = 32 + plain(series.label).length * CHARACTER * 0.92;
      if (left > 4 && left + length > width + 8) [left, row] = [4, row + 1];
      left += length;
      return { series, left: left - length, row };
    });
}

export function plotSpace(plot: PlotContent, stage: Size): Space {
  const legendRows = (layLegend(plot, stage.width).at(-1)?.row ?? -1) + 1;
  const digits = Math.max(3, ...plot.y.ticks.map(({ label }) => plain(label).length));
  let left = MARGIN.axisLabel + digits * CHARACTER;
  const top = MARGIN.top + legendRows * LEGEND_ROW;
  let [width, height] = [
    Math.max(stage.width - left - MARGIN.right, 1),
    Math.max(stage.height - top - MARGIN.bottom, 1),
  ];
  if (plot.square) {
    left += Math.max(width - height, 0) / 2;
    width = height = Math.min(width, height);
  }
  const [across, up] = [width / (plot.x.max - plot.x.min), height / (plot.y.max - plot.y.min)];
  return {
    box: { left, top, width, height },
    isImage: false,
    unit: across,
    toScreen: (x, y) => [left + (x - plot.x.min) * across, top + (plot.y.max - y) * up],
    fromScreen: (x, y) => [plot.x.min + (x - left) / across, plot.y.max - (y - top) / up],
  };
}

/** Long fractions are slow to write into a path, and to read back. */
const brief = (pixels: number) => Math.round(pixels * 100) / 100;

function seriesPath({ style, x, y }: Series, space: Space): string {
  const points = x.map((value, i) => {
    const [left, top] = space.toScreen(value, y[i]);
    return [brief(left), brief(top)];
  });
  const zero = String(brief(space.toScreen(0, 0)[1]));
  const gap = points.length > 1 ? Math.abs(points[1][0] - points[0][0]) : space.unit;
  const bar = brief(gap > 5 ? 0.8 * gap : gap);
  const barEnd = `h${bar}V${zero}z`;
  const dot = brief(Math.min(3.2, Math.max(gap / 3, 1.5)));
  const pieces = points.map(([left, top], i) => {
    switch (style) {
      case "bars":
        return y[i] === 0 ? "" : `M${brief(left - bar / 2)} ${zero}V${top}${barEnd}`;
      case "stems":
        return `M${left} ${zero}V${top}${circle(left, top, dot)}`;
      case "dots":
        return circle(left, top, points.length > 100 ? 1.5 : 3);
      case "arrows":
        return i === 0 ? "" : arrow(points[i - 1][0], points[i - 1][1], left, top);
      case "steps":
        return i === 0 ? `M${left} ${top}` : `H${left}V${top}`;
      default:
        return `${i === 0 ? "M" : "L"}${left} ${top}`;
    }
  });
  return pieces.join("");
}

function seriesClass({ style, ink }: Series): string {
  return `series ${style || "curve"} ink-${ink || "accent"}`;
}

/** A few pixels of each style, for the legend. */
const SWATCHES: Partial<Record<Series["style"], string>> = {
  bars: "M4 -4h12v8h-12z",
  dots: circle(10, 0, 3),
  stems: `M10 5V0${circle(10, -2, 2.5)}`,
};

interface PlotProps {
  plot: PlotContent;
  stage: Size;
  marks: Mark[];
  /** Handles, which lie over the plot. */
  children?: ComponentChildren;
}

export function Plot({ plot, stage, marks, children }: PlotProps) {
  const space = plotSpace(plot, stage);
  const { left, top, width, height } = space.box;
  // Most moves change the curves alone.
  const axes = useMemo(
    () => <Axes plot={plot} space={space} />,
    [JSON.stringify([plot.x, plot.y, space.box])],
  );
  const curves = useMemo(
    () =>
      plot.series.map((series, index) => (
        <path key={index} class={seriesClass(series)} d={seriesPath(series, space)} />
      )),
    [plot, stage],
  );
  // Marks on the axes themselves may reach this far outside them.
  const bleed = 5;
  const clipped = {
    x: left - bleed,
    y: top - bleed,
    width: width + 2 * bleed,
    height: height + 2 * bleed,
  };
  return (
    <>
      <svg class="plot" {...stage} role="img" aria-label={plain(plot.description)}>
        {axes}
        <svg {...clipped} viewBox={Object.values(clipped).join(" ")} aria-hidden="true">
          {curves}
          <Marks marks={marks} space={space} />
        </svg>
        {layLegend(plot, stage.width).map(({ series, left, row }, index) => (
          <g key={index} transform={`translate(${left} ${8 + row * LEGEND_ROW})`}>
            <path class={seriesClass(series)} d={SWATCHES[series.style] ?? "M0 0h20"} />
            <text x={24} y={4}>
              <Rich text={series.label} inSvg />
            </text>
          </g>
        ))}
      </svg>
      {children}
    </>
  );
}

function Axes({ plot, space }: { plot: PlotContent; space: Space }) {
  const { left, top, width, height } = space.box;
  const bottom = top + height;
  const across = plot.x.ticks.map(({ at, label }) => ({ label, at: space.toScreen(at, 0)[0] }));
  const up = plot.y.ticks.map(({ at, label }) => ({ label, at: space.toScreen(0, at)[1] }));
  const widest = Math.max(0, ...across.map(({ label }) => plain(label).length)) * CHARACTER + 4;
  const every = {
    across: Math.ceil((widest * (across.length - 1)) / width) || 1,
    up: Math.ceil((12 * (up.length - 1)) / height) || 1,
  };
  const digits = Math.max(3, ...up.map(({ label }) => plain(label).length));
  const zero =
    plot.y.min < 0 && plot.y.max > 0 ? `M${left} ${space.toScreen(0, 0)[1]}h${width}` : "";
  return (
    <g>
      <path
        class="rules"
        d={[
          ...across.map(({ at }) => `M${at} ${top}v${height}`),
          ...up.map(({ at }) => `M${left} ${at}h${width}`),
        ].join("")}
      />
      <path class="axis" d={`M${left} ${top}V${bottom}h${width}${zero}`} />
      {across.map(
        ({ at, label }, i) =>
          i % every.across === 0 && (
            <text key={i} x={at} y={bottom + 14} text-anchor="middle">
              <Rich text={label} inSvg />
            </text>
          ),
      )}
      {up.map(
        ({ at, label }, i) =>
          i % every.up === 0 && (
            <text key={i} x={left - 5} y={at + 4} text-anchor="end">
              <Rich text={label} inSvg />
            </text>
          ),
      )}
      <text class="axis-label" x={left + width / 2} y={bottom + 28} text-anchor="middle">
        <Rich text={plot.x.label} inSvg />
      </text>
      <text
        class="axis-label"
        transform={`translate(${left - digits * CHARACTER - 9} ${top + height / 2}) rotate(-90)`}
        text-anchor="middle"
      >
        <Rich text={plot.y.label} inSvg />
      </text>
    </g>
  );
}
