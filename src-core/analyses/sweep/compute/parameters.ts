/** The numbers of a scenario that a trade study can vary. */
import { SWH_PER_SIGMA_Z } from "../../../constants.ts";
import type { Span } from "../../../fields/field.ts";
import type { Limit } from "../../../fields/limit.ts";
import { listedFirst } from "../../../fields/records.ts";
import {
  applies,
  SCENARIO_FIELDS,
  valueOf,
  waveformFields,
  type ScenarioField,
} from "../../../scenario/field-list.ts";
import { SEA } from "../../../scenario/fields/scenario.ts";
import { LEVEL_DB } from "../../../scenario/limits.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { echoSnrOverQ0Db } from "../../../scenario/units.ts";
import { distinctLabels } from "../../../waveforms/labels.ts";
import { levelSpanDb, seaSpanM } from "../../compare/compute/spans.ts";

export interface Parameter {
  /** The field's key. A waveform's may be followed by a colon and the waveform's id. */
  id: string;
  name: string;
  group: string;
  limit: Limit;
  /** The fields that it sets. */
  paths: string[];
  /** Null where the scenario has none, as for an unlimited receiver. */
  current: number | null;
  /** A range worth studying, where one is known. The window offers only these. */
  span?: Span;
}

export const SEA_PATH = "sea.sigmaZM";
export const LEVEL_PATH = "q0Db";

const GROUPS = ["instrument", "sampling", "sea", "linkBudget"];

/** What follows these does so in proportion, so they need a value to start from. */
export const RELATIVE_KEYS = ["carrierGHz", "pulseRateHz", "measurementRateHz"];

/** Rounded, within the limit, and around the current value. */
function tidied(
  span: Span | undefined,
  { min, max, whole }: Limit,
  current: number | null,
): Span | undefined {
  if (!span || span.some(Number.isNaN)) return undefined;
  const rounded = (value: number): number => (whole ? Math.round(value) : Number(value.toPrecision(3)));
  const [from, to] = span.map((end) => Math.min(max, Math.max(min, rounded(end))));
  return [Math.min(from, rounded(current ?? from)), Math.max(to, rounded(current ?? to))];
}

function fieldParameter(scenario: Scenario, field: ScenarioField): Parameter[] {
  if (field.type !== "number" || !applies(scenario, field)) return [];
  const { key, name, path, relation, min, max, unit, whole } = field;
  const current = (valueOf(scenario, field) as number | undefined) ?? null;
  if (current === null && RELATIVE_KEYS.includes(key)) return [];
  const span = relation.sweep ? relation.sweep(scenario, current ?? NaN) : field.sweep?.(current ?? NaN);
  const [group, limit] = [field.holder?.place ?? "Scenario", { min, max, unit, whole }];
  return [{ id: key, name, group, limit, paths: [path], current, span: tidied(span, limit, current) }];
}

function seaParameters(scenario: Scenario): Parameter[] {
  const [calmest, roughest] = seaSpanM(scenario);
  const height = (id: string, name: string, scale: number): Parameter => {
    const limit = { min: 0, max: scale * SEA.sigmaZM.max, unit: "m" };
    const current = scale * operatingPointOf(scenario).sigmaZM;
    const span = tidied([scale * calmest, scale * roughest], limit, current);
    return { id, name, group: "Sea", limit, paths: [SEA_PATH], current, span };
  };
  return [height("swhM", "Wave height", SWH_PER_SIGMA_Z), height("sigmaZM", "Sea elevation σz", 1)];
}

function levelParameters(scenario: Scenario): Parameter[] {
  const [lowest, highest] = levelSpanDb(scenario);
  const level = (id: string, name: string, offsetDb: number): Parameter => ({
    ...{ id, name, group: "Signal level", limit: LEVEL_DB, paths: [LEVEL_PATH] },
    current: operatingPointOf(scenario).q0Db + offsetDb,
    span: [Math.ceil(lowest + offsetDb), Math.floor(highest + offsetDb)],
  });
  return [level("echoSnrDb", "Echo SNR", echoSnrOverQ0Db(scenario)), level("q0Db", "Signal level q0", 0)];
}

/** Each waveform's own, and under the bare key those of all the waveforms that have it. */
function waveformParameters(scenario: Scenario): Parameter[] {
  const labels = distinctLabels(scenario.waveforms);
  const [own, shared] = [[] as Parameter[], new Map<string, Parameter>()];
  for (const [index, waveform] of scenario.waveforms.entries()) {
    for (const parameter of waveformFields(waveform, index).flatMap((field) =>
      fieldParameter(scenario, field),
    )) {
      const { id, name, paths, current } = parameter;
      own.push({ ...parameter, id: `${id}:${waveform.id}`, name: `${name} of ${labels[index]}` });
      const others = shared.get(id) ?? { paths: [], current };
      shared.set(id, {
        ...parameter,
        paths: [...others.paths, ...paths],
        current: others.current === current ? current : null,
        span: others.paths.length > 0 ? parameter.span : undefined,
      });
    }
  }
  return [...own, ...shared.values()];
}

/** What leads the list. The rest follows in the order of the file. */
const FIRST_GROUPS = ["Instrument", "Waveforms", "Sea", "Signal level", "Link budget"];
const FIRST_IDS = ["bandwidthMHz", "receiverBandwidthMHz", "altitudeKm", "beamwidthDeg", "mispointingDeg"];

/** Those of some scenario, whether or not this one has them. */
export const VARIABLE_FIELDS = SCENARIO_FIELDS.filter(
  ({ type, holder }) => type === "number" && GROUPS.includes(holder?.path ?? ""),
);

export function parametersOf(scenario: Scenario): Parameter[] {
  const all = [
    ...seaParameters(scenario),
    ...levelParameters(scenario),
    ...waveformParameters(scenario),
    ...VARIABLE_FIELDS.flatMap((field) => fieldParameter(scenario, field)),
  ];
  const byId = listedFirst(all, ({ id }) => id, FIRST_IDS);
  return listedFirst(byId, ({ group }) => group, FIRST_GROUPS);
}
