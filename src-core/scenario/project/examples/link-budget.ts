import type { Project, Scenario } from "../../types.ts";
import { newScenario } from "../new.ts";

const { correlatedPulses, ...instrument } = newScenario("jason").instrument;

const withPower = (peakPowerW: number): Scenario => ({
  id: `power-${peakPowerW}`,
  name: `${peakPowerW} W transmitter`,
  instrument,
  sampling: { oversampling: 2, samples: 160, leadingEdgeSample: 62, delayOffsets: 4 },
  sea: { sigmaZM: [0.25, 0.5, 1, 2], sigma0Db: 11 },
  q0Db: { from: -70, to: -36, step: 1 },
  waveforms: [
    { id: "lfm", kind: "lfm" },
    { id: "msk", kind: "msk" },
  ],
  unknowns: ["delay", "swh", "sigma0"],
  operatingPoint: { sigmaZM: 0.5 },
  linkBudget: { peakPowerW, pulseLengthUs: 105, antennaGainDb: 42, lossesDb: 3, noiseTemperatureK: 600 },
  requiredRangeStdCm: 4,
});

export const linkBudget: Project = {
  format: "echobound-project",
  version: 1,
  name: "From watts to centimetres",
  notes:
    "A link budget turns the transmitter and the antenna into a signal level: 7 W on Jason’s orbit give an echo SNR " +
    "of 15.5 dB. Ten times the power takes only a quarter off the best bound, because speckle, not thermal noise, " +
    "sets most of it. But it changes the winner from LFM to MSK, and meets the required 4 cm. " +
    "The pulses are taken as independent, as in the paper.",
  scenarios: [withPower(7), withPower(70)],
};
