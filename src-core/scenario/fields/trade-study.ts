/** One or two fields varied about the operating point. */
import { axis, choice, group, list, text } from "../../fields/declare.ts";
import { range } from "../../fields/limit.ts";
import { MAX_NAME_LENGTH, MAX_TRADE_POINTS } from "../limits.ts";

export const HOLDS = {
  transmitter: { name: "Transmitter", help: "q0 follows altitude, beamwidth and carrier." },
  "echo-snr": { name: "Echo SNR", help: "The power is whatever keeps it." },
};

const VARIED = {
  // Whether the scenario has it is asked only when the study runs, so that a study never stands in the way of an edit.
  field: text("Field", [1, 2 * MAX_NAME_LENGTH], { help: "Its key, such as `altitudeKm`." }),
  values: axis("Values", range(-1e12, 1e12), [1, MAX_TRADE_POINTS], { help: "In the field’s unit." }),
};

export const TRADE_STUDY = {
  vary: list("Varied fields", group("Varied field", VARIED, { help: "With its values." }), [1, 2], {
    help: "Each has a `field`, such as `altitudeKm`, and an axis of `values`. The last changes fastest.",
  }),
  hold: choice("Hold", HOLDS, { help: "What sets the signal level.", default: "transmitter" }),
};
