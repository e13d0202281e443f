/** Why a comparison of scenarios may mislead. The codes are public: docs/trade-studies.md lists them. */
import { contentKey } from "../../../../fields/records.ts";
import { name, quantity, say, type Message, type Warning } from "../../../../presentation/message.ts";
import { scenarioName } from "../../../../scenario/name.ts";
import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import { measurementRateHz } from "../../../../scenario/timing.ts";
import type { Scenario } from "../../../../scenario/types.ts";
import { formatShort } from "../../../../text/format.ts";
import { unknownsOf } from "../seas.ts";
import { shortList } from "../verdict/phrases.ts";

/** With the few words that the headline gives it. */
export interface Unfairness extends Warning {
  brief: string;
}

const named = (scenarios: Scenario[]): Message =>
  shortList(scenarios.map((scenario) => name(scenarioName(scenario))));

const differ = (scenarios: Scenario[], read: (scenario: Scenario) => unknown): boolean =>
  new Set(scenarios.map((scenario) => contentKey([read(scenario)]))).size > 1;

/** "25 ms in A and 50 ms in B", or false where all that are known are equal. */
export function durations(scenarios: Scenario[]): Message | false {
  const lasts = ({ instrument }: Scenario): string =>
    formatShort(1e3 / (measurementRateHz(instrument) ?? NaN), 3);
  const known = scenarios.filter(({ instrument }) => measurementRateHz(instrument) !== undefined);
  return (
    differ(known, lasts) &&
    shortList(known.map((scenario) => say`${quantity(lasts(scenario), "ms")} in ${named([scenario])}`))
  );
}

function rates(scenarios: Scenario[]): Message | false {
  const lacking = scenarios.filter(({ instrument }) => measurementRateHz(instrument) === undefined);
  const known = durations(scenarios);
  return (
    lacking.length > 0 &&
    say`The scenarios are compared by one measurement, not by one second, since no measurement rate is known for
      ${lacking.length === scenarios.length ? "them" : named(lacking)}. A longer measurement looks better without being
      so${known && say`, and one lasts ${known}`}. Give each its rate (measurementRateHz).`
  );
}

const seas = (scenarios: Scenario[]): Message | false =>
  differ(scenarios, (scenario) => [
    operatingPointOf(scenario).sigmaZM,
    scenario.sea.sigma0Db ?? 0,
    scenario.instrument.correlatedPulses ? scenario.sea.verticalSpeedMps : undefined,
  ]) &&
  "The scenarios look at different seas, and a calmer or brighter one flatters any design. Give them the same operating sea.";

const unknowns = (scenarios: Scenario[]): Message | false =>
  differ(scenarios, unknownsOf) &&
  "The scenarios do not estimate the same unknowns, and one that takes wave height or backscatter as known has a lower bound for that alone. Give them the same unknowns.";

function pulseModels(scenarios: Scenario[]): Message | false {
  const independent = scenarios.filter(({ instrument }) => !instrument.correlatedPulses);
  return (
    independent.length > 0 &&
    independent.length < scenarios.length &&
    say`The pulses are taken as independent in ${named(independent)}, and as correlated in the rest, so part of the
      difference is the model’s. Use one model for all.`
  );
}

/** A typed level does not fall as the altitude rises, which would show that flying higher helps. */
function levels(scenarios: Scenario[]): Message | false {
  const typed = scenarios.filter(({ linkBudget }) => !linkBudget);
  return (
    typed.length > 0 &&
    differ(scenarios, ({ instrument }) => [
      instrument.altitudeKm,
      instrument.beamwidthDeg,
      instrument.carrierGHz,
    ]) &&
    say`Altitude, beamwidth or carrier differ, but the signal level of ${named(typed)} is typed in and does not follow
      them, so the transmitters may be far from equal. Use link budgets, or a trade study.`
  );
}

const CHECKS: [code: string, brief: string, check: (scenarios: Scenario[]) => Message | false][] = [
  ["seas-differ", "the seas differ", seas],
  ["unknowns-differ", "the unknowns differ", unknowns],
  ["pulse-models-differ", "the pulse models differ", pulseModels],
  ["level-typed-in", "a signal level is typed in", levels],
  ["rate-unknown", "a measurement rate is unknown", rates],
];

export const unfairnessOf = (scenarios: Scenario[]): Unfairness[] =>
  CHECKS.flatMap(([code, brief, check]) => {
    const message = check(scenarios);
    return message ? [{ code, brief, message }] : [];
  });
