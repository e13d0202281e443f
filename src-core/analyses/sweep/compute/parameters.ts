/** The numbers of a scenario that a what-if sweep can vary. */
import { SWH_PER_SIGMA_Z } from "../../../constants.ts";
import type { Span } from "../../../fields/field.ts";
import type { Limit } from "../../../fields/limit.ts";
import { listedFirst, withValue } from "../../../fields/records.ts";
import {
  applies,
  SCENARIO_FIELDS,
  valueOf,
  waveformFields,
  type ScenarioField,
} from "../../../scenario/field-list.ts";
import { SEA } from "../../../scenario/fields/scenario.ts";
import { LEVEL_DB } from "../../../scenario/limits.ts";
import type { Instrument, Scenario } from "../../../scenario/types.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { echoSnrOverQ0Db } from "../../../scenario/units.ts";
import { distinctLabels } from "../../../waveforms/labels.ts";
import type { SweepableParameter } from "../../compare/compute/detail-types.ts";
import { levelSpanDb, seaSpanM } from "../../compare/compute/spans.ts";

export interface Parameter extends SweepableParameter {
  /** Gives a new scenario. The old one's axes must hold its operating point and nothing else. */
  set(scenario: Scenario, value: number): Scenario;
}

/** The default range is rounded, and kept within the limit and around the current value. */
function parameter(
  [id, name, group]: [id: string, name: string, group: string],
  { min, max, unit = "", whole = false }: Limit,
  current: number | null,
  span: Span,
  set: Parameter["set"],
): Parameter {
  const [from, to] = span.map((end) => {
    const rounded = whole ? Math.round(end) : Number(end.toPrecision(3));
    return Math.min(max, Math.max(min, rounded));
  });
  const label = unit === "" ? name : `${name} (${unit})`;
  return {
    ...{ id, name, unit, label, group, whole, current, set },
    from: Math.min(from, current ?? from),
    to: Math.max(to, current ?? to),
  };
}

/** None for a field that cannot be swept in this scenario. */
function fieldParameter(
  scenario: Scenario,
  field: ScenarioField,
  id = field.key,
  name = field.name,
): Parameter[] {
  if (field.type !== "number" || !applies(scenario, field)) return [];
  const current = valueOf(scenario, field) as number | undefined;
  const span = field.relation.sweep
    ? field.relation.sweep(scenario, current ?? NaN)
    : field.sweep?.(current ?? NaN);
  // A span around a value that is not given is no span.
  if (!span || span.some(Number.isNaN)) return [];
  const set: Parameter["set"] = (old, value) => withValue(old, field.path, value);
  return [
    parameter([id, name, (field.holder ?? field).place ?? "Scenario"], field, current ?? null, span, set),
  ];
}

function seaParameters(scenario: Scenario): Parameter[] {
  const { sigmaZM } = operatingPointOf(scenario);
  const [calmest, roughest] = seaSpanM(scenario);
  const height = (id: string, name: string, scale: number): Parameter =>
    parameter(
      [id, name, "Sea"],
      { ...SEA.sigmaZM, max: scale * SEA.sigmaZM.max },
      scale * sigmaZM,
      [scale * calmest, scale * roughest],
      (old, value) => withValue(old, "sea.sigmaZM", [value / scale]),
    );
  return [height("swhM", "Wave height", SWH_PER_SIGMA_Z), height("sigmaZM", "Sea elevation σz", 1)];
}

function levelParameters(scenario: Scenario): Parameter[] {
  const { q0Db } = operatingPointOf(scenario);
  const [lowest, highest] = levelSpanDb(scenario);
  const of = (id: string, name: string, offsetDb: number): Parameter =>
    parameter(
      [id, name, "Signal level"],
      LEVEL_DB,
      q0Db + offsetDb,
      [Math.ceil(lowest + offsetDb), Math.floor(highest + offsetDb)],
      (old, value) => ({ ...old, linkBudget: undefined, q0Db: [value - offsetDb] }),
    );
  return [of("echoSnrDb", "Echo SNR", echoSnrOverQ0Db(scenario)), of("q0Db", "Signal level q0", 0)];
}

function waveformParameters(scenario: Scenario): Parameter[] {
  const labels = distinctLabels(scenario.waveforms);
  return scenario.waveforms.flatMap((waveform, index) =>
    waveformFields(waveform, index).flatMap((field) =>
      fieldParameter(scenario, field, `${field.key}:${waveform.id}`, `${field.name} of ${labels[index]}`),
    ),
  );
}

/** What leads the list. The rest follows in the order of the file. */
const FIRST_GROUPS = ["Instrument", "Waveforms", "Sea", "Signal level", "Link budget"];
const FIRST_IDS = ["bandwidthMHz", "receiverBandwidthMHz", "altitudeKm", "beamwidthDeg", "mispointingDeg"];

export function parametersOf(scenario: Scenario): Parameter[] {
  const all = [
    ...seaParameters(scenario),
    ...levelParameters(scenario),
    ...waveformParameters(scenario),
    ...SCENARIO_FIELDS.flatMap((field) => fieldParameter(scenario, field)),
  ];
  const byId = listedFirst(all, ({ id }) => id, FIRST_IDS);
  return listedFirst(byId, ({ group }) => group, FIRST_GROUPS);
}
