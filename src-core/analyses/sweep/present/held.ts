/** What a trade study holds and what follows, in words. The rules are in compute/followers.ts. */
import { joined, list, quantity, say, type Message } from "../../../presentation/message.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { measurementRateHz } from "../../../scenario/timing.ts";
import { echoSnrOverQ0Db } from "../../../scenario/units.ts";
import { formatShort } from "../../../text/format.ts";
import { db, seaName } from "../../compare/names.ts";
import { SEA_PATH } from "../compute/parameters.ts";
import { varies, variesLevel, type Plan } from "../compute/plan.ts";
import { inSentence } from "./names.ts";

const IN_RADAR_EQUATION = ["altitudeKm", "beamwidthDeg", "carrierGHz"];

const variesBudget = ({ varied }: Plan): boolean =>
  varied.some(({ paths }) => paths[0].startsWith("linkBudget."));

/** To end a title: ", transmitter held". */
export function heldInBrief(plan: Plan): string {
  if (variesLevel(plan)) return "";
  if (plan.hold === "echo-snr") return ", echo SNR held";
  return variesBudget(plan) ? "" : ", transmitter held";
}

function signal(plan: Plan): Message | false {
  const { base, varied, hold } = plan;
  const { linkBudget } = base;
  if (variesLevel(plan)) return !!linkBudget && "The peak power follows the signal level.";
  if (hold === "echo-snr") {
    return say`The echo SNR is held at ${db(operatingPointOf(base).q0Db + echoSnrOverQ0Db(base))},
      ${linkBudget ? "and the peak power changes to keep it" : "whatever power that takes"}.`;
  }
  if (variesBudget(plan)) return say`The rest of the link budget is held, and q0 follows it.`;
  const moving = varied
    .filter(({ id }) => IN_RADAR_EQUATION.includes(id))
    .map((field) => `the ${inSentence(field)}`);
  return say`The transmitter is held${linkBudget && say` at ${quantity(formatShort(linkBudget.peakPowerW, 4), "W")} peak`},
    so q0 ${moving.length > 0 ? say`follows ${list(moving)} by the radar equation` : "stays"}.`;
}

function antenna(plan: Plan): (Message | false)[] {
  const [beam, gain] = [varies(plan, "beamwidthDeg"), varies(plan, "antennaGainDb")];
  return [
    beam && !gain && "The antenna’s gain moves with the beamwidth.",
    gain && !beam && "The beamwidth stays, though a real antenna’s would change with its gain.",
    varies(plan, "carrierGHz") &&
      say`${beam ? "At a given beamwidth" : "The beamwidth stays, so"} a higher carrier means a smaller antenna; losses and σ0 stay too.`,
  ];
}

function band(plan: Plan): (Message | false)[] {
  const { instrument, waveforms } = plan.base;
  const shrinks = !varies(plan, "samples") && (varies(plan, "bandwidthMHz") || varies(plan, "oversampling"));
  const window = shrinks && "The number of samples stays, so the window shortens as they come closer.";
  if (!varies(plan, "bandwidthMHz")) return [window];
  return [
    plan.hold === "transmitter" && !variesLevel(plan) && "A wider band has a lower echo SNR.",
    instrument.receiverBandwidthMHz !== undefined &&
      !varies(plan, "receiverBandwidthMHz") &&
      "The receiver’s bandwidth keeps its ratio to the band.",
    waveforms.some((waveform) => "scaling" in waveform && waveform.scaling === "asIs") &&
      "An import that is kept as it is does not widen.",
    window,
  ];
}

function timing(plan: Plan): (Message | false)[] {
  const { instrument } = plan.base;
  const [pulses, pulseRate, rate, burst] = [
    "pulses",
    "pulseRateHz",
    "measurementRateHz",
    "pulsesPerBurst",
  ].map((id) => varies(plan, id));
  const burstTime = pulseRate && !burst && instrument.pulsesPerBurst !== undefined;
  const rateHz = measurementRateHz(instrument);
  const lasts = rateHz !== undefined && say` at ${quantity(formatShort(1e3 / rateHz, 3), "ms")}`;
  return [
    pulseRate &&
      !pulses &&
      say`${rate ? "The" : say`The measurement time is held${lasts}, so the`} number of pulses and the mean power follow the pulse rate.`,
    burstTime && "A burst keeps its length in time.",
    rate && !pulses && "The number of pulses follows the measurement time.",
    pulses &&
      !rate &&
      rateHz !== undefined &&
      (instrument.measurementRateHz !== undefined
        ? say`The measurement time is held${lasts}, and the pulses must fit in it.`
        : pulseRate
          ? "A measurement lasts as long as its pulses take."
          : say`The pulse rate is held, so more pulses take longer and the noise at ${quantity(1, "Hz")} stays.`),
    burst && !pulses && !pulseRate && !rate && "The pulses of a measurement stay, in fewer or more bursts.",
  ];
}

export function heldText(plan: Plan): Message {
  const sea =
    !plan.varied.some(({ paths }) => paths[0] === SEA_PATH) &&
    say`Sea: ${seaName(operatingPointOf(plan.base).sigmaZM)}.`;
  return joined([signal(plan), ...antenna(plan), ...band(plan), ...timing(plan), sea]);
}
