import { waveformPreview } from "../../compare/compute/waveform-preview.ts";
import { echoLayout, echoPicture, retrackPart } from "./part.ts";
import { predictSwhScatterM } from "./predict.ts";

export const retrackingJobs = { echoLayout, retrackPart, echoPicture, predictSwhScatterM, waveformPreview };
