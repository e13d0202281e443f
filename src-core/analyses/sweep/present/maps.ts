/** A trade study of two fields: the first across, the second up. */
import { ascending } from "../../../numerics/lists.ts";
import type {
  Contour,
  GainMap,
  LegendEntry,
  MapValues,
  Panel,
  ValueMap,
} from "../../../presentation/figure/types.ts";
import { hasFlightUnknowns } from "../../compare/compute/variations.ts";
import { boundOf, shownRetrackers } from "../../compare/present/figures/accuracy.ts";
import { RETRACKER_VARIANTS } from "../../compare/present/figures/layers.ts";
import { QUANTITIES } from "../../compare/present/figures/options.ts";
import type { DrawnPoint } from "../compute/types.ts";
import { errorAxis, fieldAxis, POWER_LABEL, requirementOf, type Drawing, type Drawn } from "./drawing.ts";
import { leastPowerW, lowest, lowestNoise } from "./measure.ts";

const NOT_VALID = "Not valid";

/** The bold line is the break-even's, and the other dashes are the retrackers'. */
const REQUIRED_VARIANT = 5;

function across(drawn: Drawn) {
  const { current, plan, points, options } = drawn;
  const [first, second] = plan.varied;
  const [x, y] = [ascending(first.values), ascending(second.values)];
  const ordered = points.toSorted(
    (a, b) => a.values[second.id] - b.values[second.id] || a.values[first.id] - b.values[first.id],
  );
  const valuesOf = (read: (point: DrawnPoint) => number | null | undefined): MapValues =>
    y.map((_, row) => x.map((_, column) => read(ordered[row * x.length + column]) ?? null));

  const required = requirementOf(drawn);
  const contour = (label: string, variant: number, values: MapValues): Contour[] => {
    const level = required?.value ?? NaN;
    const sides = new Set(values.flat().flatMap((value) => (value === null ? [] : [value <= level])));
    return sides.size === 2 ? [{ label, variant, values, level }] : [];
  };
  const contours = [
    ...contour(
      required?.label ?? "",
      REQUIRED_VARIANT,
      valuesOf((point) => point.inFlightRangeStdCm),
    ),
    ...shownRetrackers(current.scenario, options).flatMap((retracker) =>
      contour(
        `Required, with ${retracker}`,
        RETRACKER_VARIANTS[retracker],
        valuesOf((point) => lowestNoise(point, retracker)),
      ),
    ),
  ];
  const isOn = (value: number | null, values: number[]): value is number =>
    value !== null && value >= values[0] && value <= values[values.length - 1];
  const spots =
    isOn(first.current, x) && isOn(second.current, y)
      ? [{ x: first.current, y: second.current, waveformIndex: null, label: "Now" }]
      : [];
  const { length } = current.result.waveforms;
  return {
    valuesOf,
    grid: { x, y, contours },
    /** The best of several waveforms takes a colour that none of them has. */
    waveformIndex: length > 1 ? length : 0,
    keys: contours.map(({ label, variant }): LegendEntry => ({
      label,
      mark: "line",
      waveformIndex: null,
      variant,
    })),
    /** Says why a part is grey: for points that are not valid, or for `other` ones without a value. */
    blankLabel(values: MapValues[], other: string): string {
      const isBlank = (i: number): boolean =>
        values.some((own) => own[Math.floor(i / x.length)][i % x.length] === null);
      const kinds = new Set(
        ordered.flatMap(({ rows }, i) => (isBlank(i) ? [rows.length > 0 ? other : NOT_VALID] : [])),
      );
      return kinds.size > 1 ? `${other}, or not valid` : ([...kinds][0] ?? other);
    },
    panel: (map: GainMap | ValueMap, title?: string): Panel => ({
      title,
      x: fieldAxis(first),
      y: fieldAxis(second),
      series: [],
      map,
      spots,
    }),
  };
}

/** The best waveform's bound and, where there are rivals, the winner. Both bear the requirement's contour. */
export function accuracyMaps(drawn: Drawn): Drawing {
  const { current, plan, options } = drawn;
  const { valuesOf, grid, waveformIndex, keys, blankLabel, panel } = across(drawn);
  const [reference, ...others] = current.result.waveforms.map(({ label }, waveformIndex) => ({
    label,
    waveformIndex,
  }));
  // The shades must agree with the contour, and the requirement is judged in flight.
  const isFlown = !!requirementOf(drawn) && !hasFlightUnknowns(plan.base);
  const values = valuesOf((point) =>
    isFlown ? point.inFlightRangeStdCm : lowest(point, (row) => boundOf(row, options)),
  );
  const name = `${others.length > 0 ? "Best bound" : "Bound"}${isFlown ? " in flight" : ""}`;
  const { unit } = QUANTITIES[options.quantity ?? "range"];
  const { label } = errorAxis(drawn);
  const bound = panel(
    {
      ...grid,
      kind: "value",
      label,
      name,
      unit,
      waveformIndex,
      values,
      blankLabel: blankLabel([values], "No bound"),
    },
    name,
  );

  if (others.length === 0) return { panels: [bound], legend: keys };

  const rivals = others.map((other) => ({
    ...other,
    gainDb: valuesOf(({ rows }) => rows.at(other.waveformIndex)?.gainDb),
    marginDb: valuesOf(({ marginDb }) => marginDb?.[other.waveformIndex]),
  }));
  const blank = blankLabel(
    rivals.map(({ gainDb }) => gainDb),
    `${reference.label} cannot match`,
  );
  const winner = panel(
    {
      ...grid,
      kind: "gain",
      label: `Gain over ${reference.label} (dB)`,
      reference,
      rivals,
      blankLabel: blank,
    },
    isFlown ? "Winner, with the scenario’s own unknowns" : "Winner",
  );
  return {
    panels: [bound, winner],
    legend: [...keys, { label: "Break-even", mark: "line", waveformIndex: null }],
  };
}

export function powerMap(drawn: Drawn): Drawing {
  const { valuesOf, grid, waveformIndex, keys, blankLabel, panel } = across(drawn);
  const values = valuesOf(leastPowerW);
  const blank = blankLabel([values], "No power will do");
  return {
    panels: [
      panel({
        ...grid,
        kind: "value",
        label: POWER_LABEL,
        name: "Least power",
        unit: "W",
        waveformIndex,
        values,
        blankLabel: blank,
      }),
    ],
    legend: keys,
    caption: keys.length > 0 ? "On a dashed line the study’s own transmitter is just enough." : "",
  };
}
