import { name, quantity, say, type Message } from "../../../../presentation/message.ts";
import { requiredCmOf } from "../../../../scenario/timing.ts";
import { db } from "../../names.ts";
import { echoSnrOverQ0Db } from "../../../../scenario/units.ts";
import { accuraciesOn } from "../accuracy.ts";
import type { StudyCurves } from "../study-curves.ts";
import { formatShort } from "../../../../text/format.ts";
import { gapDb, names, OUT_OF_REACH, shortList } from "./phrases.ts";

/** The signal that each waveform needs on the operating sea to meet the required accuracy. */
export function requiredSignal(study: StudyCurves, q0Db: number): Message | null {
  const { scenario, operatingSea } = study;
  const requiredCm = requiredCmOf(scenario);
  const accuracies = accuraciesOn(study, operatingSea);
  if (requiredCm === undefined || accuracies.length === 0) return null;
  const goal = say`the required ${quantity(formatShort(requiredCm, 4), "cm")} on this sea`;
  const needs = accuracies
    .flatMap((accuracy) => {
      const neededDb = accuracy.q0DbFor(requiredCm);
      return neededDb === null ? [] : [{ accuracy, neededDb }];
    })
    .sort((a, b) => a.neededDb - b.neededDb);
  if (needs.length === 0) {
    const nobody =
      accuracies.length > 1 ? "No waveform reaches" : say`${name(accuracies[0].label)} does not reach`;
    return say`${nobody} ${goal} ${OUT_OF_REACH}: it takes more pulses or more bandwidth.`;
  }

  const offsetDb = echoSnrOverQ0Db(scenario);
  const levels = needs.map(
    ({ accuracy, neededDb }) => say`${db(neededDb + offsetDb)} with ${name(accuracy.label)}`,
  );
  const failing = accuracies.filter((accuracy) => !needs.some((need) => need.accuracy === accuracy));
  const failures = failing.length > 0 ? say`; ${names(failing)} cannot reach it ${OUT_OF_REACH}` : "";
  const spareDb = q0Db - needs[0].neededDb;
  const balance = spareDb >= 0 ? say`has ${gapDb(spareDb)} to spare` : say`is ${gapDb(-spareDb)} short`;
  const which = accuracies.length > 1 ? say` with ${name(needs[0].accuracy.label)}` : "";
  return say`To reach ${goal} takes an echo SNR of at least ${shortList(levels)}${failures}. The operating
    point ${balance}${which}.`;
}
