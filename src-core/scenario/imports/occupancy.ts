/** The one check of a project that needs a waveform's spectrum, and so is too slow to run at every keystroke. */
import { InputError, type InputProblem } from "../../text/input-error.ts";
import { errorOf, under } from "../../fields/problems.ts";
import type { Project, Scenario } from "../types.ts";
import { signalOf } from "../setup.ts";
import { transmissionOf } from "../../waveforms/pulse.ts";

function occupancyProblems({ instrument, waveforms }: Scenario): InputProblem[] {
  return waveforms.flatMap((waveform, index) => {
    try {
      if ("scaling" in waveform && waveform.scaling === "asIs")
        transmissionOf(signalOf(instrument, waveform));
      return [];
    } catch (error) {
      if (error instanceof InputError) return under(["waveforms", index], error.problems);
      throw error;
    }
  });
}

/** Throws an InputError that names each import which, kept as it is, is far wider or narrower than the band. */
export function checkOccupancy({ scenarios }: Project): void {
  const problems = scenarios.flatMap((scenario, i) => under(["scenarios", i], occupancyProblems(scenario)));
  if (problems.length > 0) throw errorOf(problems);
}
