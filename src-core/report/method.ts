/**
 * The method in a few formulas. They use no radical and no stretched bracket, and style.ts sets their letters in
 * plain italics, so that the report's one font, which is not made for mathematics, can set them.
 */
import temml from "temml";
import { quantity } from "../presentation/message.ts";
import { heading } from "../presentation/block.ts";
import { MAX_ECHO_SNR_DB, TIE_DB } from "../constants.ts";
import { PAPER_CITATION } from "../scenario/presets.ts";
import type { Part } from "./blocks.ts";
import type { Reported } from "./compute.ts";
import { h, trusted, type Html } from "../presentation/html.ts";

const typeset = (tex: string, displayMode: boolean): Html =>
  trusted(
    temml
      .renderToString(tex, { displayMode, throwOnError: true })
      .replace(/<mi>(?=\p{L}<)/gu, '<mi class="variable">')
      .replace(/<mo[^>]*>∫/, '<mo class="integral">∫')
      // Inter lacks this invisible sign after a function's name.
      .replaceAll("<mo>\u2061</mo>", ""),
  );

/** A template tag for mathematics within a line. */
const m = (tex: TemplateStringsArray): Html => typeset(tex.raw[0], false);

/** Text that leads into a formula, kept on one page with it. */
const step = (text: Html, tex: string): Html =>
  h`<div class="step"><p>${text}</p>${typeset(tex, true)}</div>`;

const paragraph = (text: Html): Html => h`<p class="plain">${text}</p>`;

const echoSteps = (): Html[] => [
  step(
    h`<b>The echo.</b> An altimeter at altitude ${m`h`} sends ${m`N`} pulses within a band ${m`W`}. Behind the matched filter each echo is sampled at times ${m`t_i`} from its leading edge. In units of the thermal noise, the samples of either quadrature are Gaussian with covariance`,
    String.raw`R_{ij} = \frac{q_0 \sigma_0}{2} \, \frac{\pi h c}{\eta} \int \rho(t_i - u) \, \rho(t_j - u) \, p(u) \, du + \rho(t_i - t_j) + \varepsilon \, \delta_{ij}.`,
  ),
  paragraph(
    h`Here ${m`\rho`} is the waveform’s autocorrelation, ${m`q_0`} the SNR from a target of 1 m², ${m`\sigma_0`} the backscatter and ${m`\varepsilon = 10^{-6}`} the digitiser’s white noise. The profile ${m`p`} is Brown’s response of a flat sea, convolved with a Gaussian of standard deviation ${m`2\sigma_z / c`}; the significant wave height (SWH) is ${m`4\sigma_z`}. On a curved Earth of radius ${m`R_E`}, ${m`\eta = 1 + h / R_E`}; on a flat one it is 1. The echo SNR, ${m`q_0 \sigma_0 \pi h c / (2 W \eta)`}, is the plateau of an ideal LFM echo over the noise.`,
  ),
  step(
    h`<b>The bound.</b> For independent pulses and unknowns ${m`a`} and ${m`b`}, the Fisher information and the Cramér–Rao bound on the variance of an unbiased estimate are`,
    String.raw`F_{ab} = N \operatorname{tr}(R^{-1} \, \partial_a R \; R^{-1} \, \partial_b R), \qquad \sigma_a^2 \ge (F^{-1})_{aa}.`,
  ),
  paragraph(
    h`Each figure given is the mean of ${m`\sigma_a`} over true delays spread evenly across one sample, and range is ${m`c/2`} times delay. A waveform’s gain is how much more ${m`q_0`} the scenario’s first waveform needs to reach the same bound; within ${quantity(TIE_DB, "dB")} either way it is a tie. A dash marks a value that does not exist, such as a gain that would take more than ${MAX_ECHO_SNR_DB} dB of echo SNR.`,
  ),
];

const retrackerStep = (): Html =>
  step(
    h`<b>Retrackers</b> fit only the mean power ${m`P_i = R_{ii}`}: ls3 for delay, wave height and amplitude, ls4 for mispointing too, and wls3 like ls3 with weights ${m`1/P_i^2`}. With ${m`J`} the Jacobian of ${m`P`} and ${m`\Omega`} the weights, their predicted covariance is`,
    String.raw`H C H^{\mathrm{T}}, \qquad H = (J^{\mathrm{T}} \Omega J)^{-1} J^{\mathrm{T}} \Omega, \qquad C_{ij} = R_{ij}^2 / N.`,
  );

const trainSteps = (): Html[] => [
  step(
    h`<b>Correlated pulses.</b> Two pulses ${m`m`} apart have the covariance ${m`R_m`}: that above without the noise, with each ring of sea weighted by the Bessel function ${m`J_0`} of its Doppler phase, and the whole by a Gaussian in ${m`m`} for the sea’s vertical speed. A long train falls into independent Doppler channels ${m`f`} (Whittle), and ${m`F`} is the mean over them, with`,
    String.raw`R_f = R_0 + 2 R_1 \cos 2\pi f + 2 R_2 \cos 4\pi f + \ldots`,
  ),
  paragraph(
    h`For the retrackers, each lag ${m`m`} within a burst of ${m`M`} pulses adds ${m`2 (1 - m/M) \, R_{m,ij}^2 / N`} to ${m`C_{ij}`}. The delay-Doppler retracker sar3 transforms each burst into beams, with no focusing and no taper, moves each beam to the range of nadir, and fits the sum of their powers as ls3 does.`,
  ),
];

const windowStep = (): Html =>
  paragraph(
    h`<b>A Hamming receiver</b> weights the spectrum by ${m`0.54 + 0.46 \cos(2\pi f/W)`} within the band: once in the echo’s pulse, and twice in the noise’s correlation.`,
  );

const linkBudgetStep = (): Html =>
  step(
    h`<b>The link budget</b> is the radar equation, for peak power ${m`P_t`}, pulse length ${m`T_p`}, antenna gain ${m`G`}, losses ${m`L`} and noise temperature ${m`T_s`}:`,
    String.raw`q_0 = \frac{2 P_t T_p G^2 \lambda^2}{(4\pi)^3 h^4 L \, k T_s}.`,
  );

const simulationStep = (): Html =>
  step(
    h`<b>Simulated echoes</b> are sums over random sea facets, made without ${m`R`}. With ${m`S`} their sample covariance, the optimal estimator for independent pulses searches the window for the unknowns that minimise`,
    String.raw`\ln \det R + \operatorname{tr}(R^{-1} S).`,
  );

export function methodPart(all: Reported[]): Part[] {
  return [
    heading("Method", 2),
    ...echoSteps(),
    ...(all.some(({ scenario }) => scenario.retrackers?.length) ? [retrackerStep()] : []),
    ...(all.some(({ scenario }) => scenario.instrument.correlatedPulses) ? trainSteps() : []),
    ...(all.some(({ scenario }) => scenario.instrument.receiverWindow === "hamming") ? [windowStep()] : []),
    ...(all.some(({ scenario }) => scenario.linkBudget) ? [linkBudgetStep()] : []),
    ...(all.some(({ sections }) => sections.has("simulation")) ? [simulationStep()] : []),
    paragraph(
      h`<b>Source.</b> The covariance and the bound on the delay are equations (4) to (8) of ${PAPER_CITATION} The further unknowns, the receiver, the Earth’s curvature, the mispointing, the white noise, the pulses’ correlation and the estimators are additions to it.`,
    ),
  ];
}
