/** Is this the data that the fit assumes? Each echo can look well fitted while the file as a whole says no. */
import type { Warning } from "../../../presentation/message.ts";
import { ECHO_SCALES } from "../../../scenario/fields/estimation.ts";
import { formatCount, formatFixed, formatList, formatSignificant } from "../../../text/format.ts";
import { mispointingDeg2Of } from "./echo.ts";
import { decaysOf, type Look } from "./examine.ts";
import type { EchoScale, RetrackPlan } from "./plan.ts";
import type { SourceFacts } from "./read/source.ts";
import type { DOUBTS, EchoStatus } from "./status.ts";

export interface Evidence {
  plan: RetrackPlan;
  source: SourceFacts;
  echoes: number;
  statuses: Partial<Record<EchoStatus, number>>;
  /** The wave height's scatter over its prediction, where enough echoes were fitted to tell. */
  scatterRatio: number | null;
  lookAs: (scale: EchoScale) => Promise<Look>;
}

type Doubt = Warning<string> & { code: (typeof DOUBTS)[number] };

/** Magnitudes have half the speckle of powers, and levels in dB less still. */
const [LEAST_SPECKLE, MOST_SPECKLE] = [0.7, 1.6];
/** With less, echoes are computed or averaged ones, and only their shape can tell. */
const NO_SPECKLE = 0.2;
/** As a share of the beam's own decay. A real beam is neither round nor Gaussian, and one 8% wider gives as much. */
const LEAST_TILT = 0.14;
/** In nepers. Where the gates end before the echo has fallen this far, a tilt does less harm. */
const TELLING_DECAYS = 0.3;
/** A beam that is 12% narrower than the scenario's stays within this. */
const STEEPEST_TILT = -0.3;
/** (4/γ)·sin²ξ at one beamwidth off nadir, where an antenna would hardly see its echo. */
const MOST_POINTING_LOSS = 5.5;
/** Calm water and leads in sea ice leave no trailing edge, and a delay-Doppler echo leaves one. */
const LEAST_TAIL = 0.015;
/** Oceans give 1.2 to 2.5, and rough ice 8 or more. */
const MOST_SCATTER_RATIO = 4;
/** Oceans give 1 to 2, and an ice sheet 4 or more. */
const MOST_UNREST = 3;

/** Mispointing lessens the trailing edge's decay by the share (4/γ)·sin²ξ. This is what the scenario does not account for. */
const tiltOf = ({ setup: { beam } }: RetrackPlan, { sinSquared }: Look): number =>
  beam.sharpness * (sinSquared - Math.sin(beam.mispointingRad) ** 2);

/** 0 where chance could explain it. */
function sureTilt(plan: RetrackPlan, look: Look): number {
  const tilt = tiltOf(plan, look);
  return Math.abs(tilt) > 4 * plan.setup.beam.sharpness * look.sinSquaredError
    ? tilt * Math.min(decaysOf(plan) / TELLING_DECAYS, 1)
    : 0;
}

function byFlags({ source, echoes, statuses }: Evidence): Doubt | null {
  const flagged = statuses["not-ocean"] ?? 0;
  if (2 * flagged > echoes) {
    const message =
      `These are not ocean echoes: the file's own flags mark ${formatCount(flagged)} of ${formatCount(echoes)} as ` +
      `${formatList(source.surfaces ?? [], "or")}. Those are not fitted, since the model holds only for a sea.`;
    return { code: "not-ocean", message };
  }
  if (source.delayDoppler === undefined) return null;
  const message = `By the file's own account ${source.delayDoppler} holds delay-Doppler (SAR) echoes. ${NOT_FOR_SAR}`;
  return { code: "not-pulse-limited", message };
}

const NOT_FOR_SAR =
  "The fit is for pulse-limited echoes, so its epochs and wave heights are wrong for these.";

const SCALE_WORDS: Record<EchoScale, string> = {
  linear: "linear powers",
  dB: "levels in dB",
  magnitude: "magnitudes",
};

const adviceOn = (scale: EchoScale): string =>
  `Read them as such: --values ${scale}, or Read as… in the window.`;

/** Another scale is advised only where it mends both the speckle, or the shape of smooth echoes, and the trailing edge. */
async function byScale({ plan, lookAs, statuses, echoes }: Evidence, given: Look): Promise<Doubt | null> {
  const hasOwnSpeckle = ({ speckle }: Look): boolean => speckle > LEAST_SPECKLE && speckle < MOST_SPECKLE;
  const isUnfit = given.share < 0.5;
  if (!isUnfit && hasOwnSpeckle(given)) return null;
  const read = plan.values ?? "linear";
  const doubt = (scale: EchoScale, sign: string): Doubt => ({
    code: "not-linear-power",
    message: `The values look like ${SCALE_WORDS[scale]}, not ${SCALE_WORDS[read]}: ${sign}. No figure here can be trusted. ${adviceOn(scale)}`,
  });

  const better: { scale: EchoScale; tilt: number }[] = [];
  for (const scale of (Object.keys(ECHO_SCALES) as EchoScale[]).filter((other) => other !== read)) {
    const look = await lookAs(scale);
    const tilt = Math.abs(tiltOf(plan, look));
    const isSmooth = look.speckle < NO_SPECKLE;
    const mends = isSmooth
      ? isUnfit || look.misfit < given.misfit / 2
      : hasOwnSpeckle(look) || (isUnfit && look.speckle < 3);
    if (
      look.share >= 0.5 &&
      mends &&
      (isUnfit ? tilt < 1 : tilt < Math.abs(tiltOf(plan, given)) - LEAST_TILT / 2)
    )
      better.push({ scale, tilt });
  }
  const best = better.sort((a, b) => a.tilt - b.tilt).at(0);
  if (best)
    return doubt(
      best.scale,
      "only so do they have the speckle and the trailing edge of this instrument's echoes",
    );
  return read === "linear" && 2 * (statuses.negative ?? 0) > echoes
    ? doubt("dB", "most echoes go well below 0")
    : null;
}

function byShape({ plan, statuses, echoes }: Evidence, look: Look): Doubt | null {
  const isPeaky = 2 * (statuses.peaky ?? 0) > echoes;
  const xi2 = `ξ² = ${formatSignificant(mispointingDeg2Of(look.sinSquared), 2)} deg²`;
  if (isPeaky && !(look.share >= 0.5 && look.tail >= LEAST_TAIL)) {
    const message =
      "These are not ocean echoes: most are narrow peaks with no trailing edge, as from sea ice or still water.";
    return { code: "not-ocean", message };
  }
  if (look.share < 0.5) return null;
  if (
    isPeaky ||
    (sureTilt(plan, look) < STEEPEST_TILT && look.sinSquared * plan.setup.beam.sharpness < STEEPEST_TILT)
  ) {
    const message =
      `The trailing edge falls far faster than the beam allows (${xi2}, which no antenna can have), as in ` +
      `delay-Doppler (SAR) echoes. ${NOT_FOR_SAR} If they are pulse-limited, check the scenario's beamwidth and sampling rate.`;
    return { code: "not-pulse-limited", message };
  }
  if (tiltOf(plan, look) < MOST_POINTING_LOSS) return null;
  const message = `These are not ocean echoes: the power goes on rising behind the edge (${xi2}, more than the beam's width), as over a slope or snow.`;
  return { code: "not-ocean", message };
}

function byScatter({ plan, scatterRatio }: Evidence, look: Look): Doubt | null {
  if (scatterRatio === null || !(look.speckle > NO_SPECKLE)) return null;
  if (look.sinSquaredUnrest > MOST_UNREST) {
    const message =
      `The trailing edge's slope varies along the track ${formatFixed(look.sinSquaredUnrest, 0)} times as much as speckle explains, ` +
      "as over an ice sheet or land. These are not ocean echoes, or else the antenna's pointing wanders.";
    return { code: "not-ocean", message };
  }
  // A fit that misses a tilt scatters more for that reason.
  if (scatterRatio < MOST_SCATTER_RATIO || (plan.estimator !== "ls4" && sureTilt(plan, look) >= LEAST_TILT))
    return null;
  const message =
    `The wave height jumps from one echo to the next by ${formatFixed(scatterRatio, 0)} times the predicted scatter, where ` +
    "a sea gives under 3. These are not echoes along an ocean track, or the scenario has far too many independent pulses.";
  return { code: "not-ocean", message };
}

function byPointing({ plan }: Evidence, look: Look): Doubt | null {
  const tilt = look.share >= 0.5 ? sureTilt(plan, look) : 0;
  const assumedDeg = plan.flight.instrument.mispointingDeg ?? 0;
  if (tilt < LEAST_TILT && !(tilt < -LEAST_TILT && assumedDeg > 0)) return null;
  const angle = `${formatFixed(Math.sqrt(Math.max(mispointingDeg2Of(look.sinSquared), 0)), 2)}°`;
  const effect =
    plan.estimator === "ls4"
      ? "ls4 allows for that, but the predicted scatter does not."
      : `That biases the epoch and the wave height of ${plan.estimator}: fit with ls4, or give the scenario this mispointing.`;
  const couldBeMagnitudes =
    (plan.values ?? "linear") === "linear" && Math.abs(tiltOf(plan, look) - 0.5) < 0.15 && look.speckle < 0.9;
  const others = `A ${tilt > 0 ? "wider" : "narrower"} beam than the scenario's looks the same${couldBeMagnitudes ? ", and so do magnitudes" : ""}.`;
  const message = `The trailing edge is that of an antenna ${angle} off nadir, and the scenario has ${assumedDeg}°. ${effect} ${others}`;
  return { code: "mispointed", message };
}

/** The first cause that explains the file. Those that follow it would only be its symptoms. */
export async function doubtAbout(evidence: Evidence): Promise<Doubt | null> {
  const flagged = byFlags(evidence);
  if (flagged) return flagged;
  const look = await evidence.lookAs(evidence.plan.values ?? "linear");

  return (
    (await byScale(evidence, look)) ??
    byShape(evidence, look) ??
    byScatter(evidence, look) ??
    byPointing(evidence, look)
  );
}
