/** What a Level-1b file says of each echo beside its gates: when and where it was received, over what, and in what unit. */
import { bisectCenter, min } from "d3-array";
import { companionOf, type Flag, flagFor, NOT_SET } from "../../../../text/arrays/products.ts";
import { type ArrayFile, sizeOf, textIn, valuesOf, type Variable } from "../../../../text/arrays/variable.ts";
import { formatList } from "../../../../text/format.ts";
import { mapTrack, type Track } from "../columns.ts";

export interface Records {
  track: Track;
  /** From the stored counts to power. */
  scale?: Float64Array;
  /** 1 where the flags say that the echo is not from the ocean. */
  isFlagged: Uint8Array;
  surfaces: string[];
  notes: string[];
}

const TIME = /^(?:time|utc)(?!.*tai)/;

/** For each echo, its place among `count` slower records, which are most often one a second. */
function slowerIndices(
  file: ArrayFile,
  echoes: Variable,
  flag: Variable,
  times: Float64Array | undefined,
  total: number,
): ((echo: number) => number) | null {
  const count = sizeOf(flag.shape);
  if (count === total) return (echo) => echo;
  if (echoes.shape.length === 3 && count === echoes.shape[0])
    return (echo) => Math.floor(echo / echoes.shape[1]);
  const index = companionOf(file, echoes, /^ind(?:ex)?_(?:meas_)?1hz/, total);
  if (index) {
    const indices = valuesOf(index);
    const first = Math.min(min(indices) ?? 0, 1);
    return (echo) => indices[echo] - first;
  }
  const clock = companionOf(file, flag, TIME, count);
  const seconds = clock && valuesOf(clock);
  return seconds && times ? (echo) => bisectCenter(seconds, times[echo]) : null;
}

function scaleOf(
  file: ArrayFile,
  echoes: Variable,
  count: number,
): { scale: Float64Array; note: string } | null {
  const factor = companionOf(file, echoes, /^(?:echo|waveform)_scale_factor/, count);
  if (!factor) return null;
  const exponent = companionOf(file, echoes, /^echo_scale_pwr/, count);
  const exponents = exponent && valuesOf(exponent);
  return {
    scale: valuesOf(factor).map((value, echo) => value * 2 ** (exponents?.[echo] ?? 0)),
    note: `Powers are in watts, by ${formatList([factor, exponent].flatMap((variable) => variable?.path ?? []))}.`,
  };
}

export function recordsOf(file: ArrayFile, echoes: Variable, count: number): Records {
  const found = {
    time: companionOf(file, echoes, TIME, count),
    latitude: companionOf(file, echoes, /^lat(?:itude)?(?:_|$)/, count),
    longitude: companionOf(file, echoes, /^lon(?:gitude)?(?:_|$)/, count),
  };
  const track = mapTrack(found, valuesOf);
  const indices = (flag: Variable) => slowerIndices(file, echoes, flag, track.time, count);
  const flags = (["surface", "ice"] as const)
    .map((topic) => flagFor(file, echoes, topic, (flag) => indices(flag) !== null))
    .filter((flag): flag is Flag => flag !== null);

  const isFlagged = new Uint8Array(count);
  const surfaces = new Set<string>();
  for (const { variable, faults } of flags) {
    const indexOf = indices(variable) ?? Number;
    for (let echo = 0; echo < count; echo++) {
      const fault = faults[indexOf(echo)];
      if (!fault || fault === NOT_SET || isFlagged[echo]) continue;
      isFlagged[echo] = 1;
      surfaces.add(fault);
    }
  }

  const scaled = scaleOf(file, echoes, count);
  const timeUnit = found.time && textIn(found.time, "units");
  const screened =
    flags.length > 0
      ? `They are screened by ${formatList(flags.map(({ variable }) => variable.path))}.`
      : file.format === "NetCDF" && "There is no surface flag to screen them by.";
  const notes = [screened, scaled?.note, timeUnit && `Time is in ${timeUnit}.`].filter(
    (note) => typeof note === "string",
  );
  return { track, scale: scaled?.scale, isFlagged, surfaces: [...surfaces], notes: notes.filter(Boolean) };
}
