/** The words that a newcomer asks about. The window explains them where they stand, and docs/glossary.md lists them. */

export interface Term {
  name: string;
  /** What papers and mission documents call it. */
  also?: string;
  meaning: string;
  /** Its spellings in the program's own text, each taken as whole words. */
  spelt: RegExp;
  /** In a text that has this, the word means something else. */
  unless?: RegExp;
}

const RESULTS = {
  bound: {
    name: "Bound",
    also: "Cramér–Rao bound, CRB",
    meaning:
      "The least rms error of any unbiased estimator. It is the instrument’s noise, not the whole error budget.",
    spelt: /(?:Cramér–Rao )?[Bb]ounds?|CRB/,
  },
  gain: {
    name: "Gain",
    also: "energy gain",
    meaning:
      "How many dB more signal the reference waveform, usually the first, needs to do as well. Within ±0.1 dB is a tie.",
    spelt: /[Gg]ains?|(?<=that is )worth/,
    unless: /antenna|beamwidth|compression gain/i,
  },
  operatingPoint: {
    name: "Operating point",
    meaning: "The signal level and the sea at which the verdict is taken.",
    spelt: /[Oo]perating (?:point|sea|level)/,
  },
  breakEven: {
    name: "Break-even",
    meaning: "Where the lowest bound passes to another waveform.",
    spelt: /[Bb]reak[- ]even/,
  },
  unknowns: {
    name: "Unknowns",
    also: "nuisance parameters",
    meaning:
      "What is estimated from the echo. A bound “in flight” has wave height and backscatter unknown, besides the delay.",
    spelt: /[Uu]nknowns|(?<=[Bb]ound )in flight/,
  },
  noiseRates: {
    name: "20 Hz and 1 Hz noise",
    meaning:
      "The rms error of one measurement, where there are 20 a second, and of their mean, which is √20 times smaller.",
    spelt: /(?<![\d.,]\s?)(?:1|20)\sHz/,
  },
} satisfies Record<string, Term>;

const SIGNAL_AND_SEA = {
  echoSnr: {
    name: "Echo SNR",
    meaning:
      "The plateau of one ideal LFM echo over the thermal noise. Unlike q0, it compares across instruments.",
    spelt: /[Ee]cho\sSNRs?/,
  },
  q0: {
    name: "q0",
    also: "2E/N₀",
    meaning:
      "The signal level, as the SNR that a target of 1 m² would give behind the matched filter. The sea is far larger, so q0 is tiny.",
    spelt: /q0/,
  },
  swh: {
    name: "Wave height",
    also: "significant wave height, SWH, Hs",
    meaning: "Four times the sea’s rms elevation.",
    spelt: /[Ww]ave heights?|SWH/,
  },
  sigmaZ: { name: "σz", meaning: "The sea’s rms elevation: a quarter of the wave height.", spelt: /σz/ },
  sigma0: {
    name: "Backscatter",
    also: "σ0",
    meaning: "The sea’s radar cross-section per unit area.",
    spelt: /[Bb]ackscatter(?: σ0)?|σ0/,
  },
  speckle: {
    name: "Speckle",
    also: "fading",
    meaning: "The echo’s own randomness. Averaging lowers it; more power does not.",
    spelt: /[Ss]peckle/,
  },
} satisfies Record<string, Term>;

const INSTRUMENT = {
  ptr: {
    name: "Compressed pulse",
    also: "point-target response, PTR",
    meaning:
      "One point’s echo behind the receiver: the waveform’s autocorrelation, if that is matched. Missions quote its square.",
    spelt: /[Cc]ompressed pulses?|[Aa]utocorrelations?|PTR/,
  },
  sidelobes: {
    name: "Peak and integrated sidelobes",
    also: "PSLR, ISLR",
    meaning: "The highest sidelobe over the peak, and all sidelobes’ energy over the main lobe’s.",
    spelt: /(?:[Pp]eak|[Ii]ntegrated) sidelobes?/,
  },
  peakFactor: {
    name: "Peak factor",
    also: "PAPR",
    meaning: "Peak over mean power while sending.",
    spelt: /[Pp]eak factors?/,
  },
  occupied: {
    name: "Bandwidth",
    meaning: "W is the band allotted. A waveform’s occupied bandwidth holds 99% of its power.",
    spelt: /[Oo]ccupied bandwidth|Occupie[sd]|Bandwidth W/,
  },
  chip: { name: "Chip", meaning: "One element of a coded waveform.", spelt: /[Cc]hips?/ },
  prf: {
    name: "Pulse rate",
    also: "PRF",
    meaning: "Pulses a second, within a burst if there are bursts.",
    spelt: /[Pp]ulse rates?|PRF/,
  },
  looks: {
    name: "Pulses",
    also: "looks",
    meaning:
      "The echoes averaged in one measurement. Correlated pulses see much the same sea, and count as fewer effective looks.",
    spelt: /^Pulses$|[Cc]orrelated pulses|[Ee]ffective (?:number of )?pulses|Looks|(?<=\d\s)looks/,
  },
  gate: {
    name: "Sample",
    also: "gate, range bin",
    meaning: "One point of the echo in the range window.",
    spelt: /^Samples$|[Gg]ates?/,
  },
  oversampling: {
    name: "Oversampling",
    meaning: "Samples in 1/W. At 1 they lie one resolution cell apart.",
    spelt: /[Oo]versampling/,
  },
  leadingEdge: {
    name: "Leading edge",
    meaning: "The echo’s rise. Its middle, the epoch, gives the range, and its slope the wave height.",
    spelt: /[Ll]eading edge|[Ee]poch/,
  },
  mispointing: {
    name: "Mispointing",
    also: "off-nadir angle, ξ",
    meaning: "The antenna’s tilt. Retrackers fit ξ², which noise can make negative.",
    spelt: /[Mm]ispointing|ξ²/,
  },
} satisfies Record<string, Term>;

const PROCESSING = {
  retracker: {
    name: "Retracker",
    meaning: "A fit of a model to the echo’s mean power, as missions do it. It is noisier than the bound.",
    spelt: /[Rr]etrack(?:ers?|ing)/,
  },
  ls3: {
    name: "ls3",
    also: "MLE3",
    meaning: "The least-squares retracker of delay, wave height and amplitude.",
    spelt: /ls3|MLE3/,
  },
  ls4: {
    name: "ls4",
    also: "MLE4",
    meaning: "The least-squares retracker of delay, wave height, amplitude and mispointing, as on Jason.",
    spelt: /ls4|MLE4/,
  },
  wls3: {
    name: "wls3",
    meaning: "The retracker ls3 with each sample weighted by its inverse squared power.",
    spelt: /wls3/,
  },
  sar3: {
    name: "sar3",
    meaning: "The retracker of delay, wave height and amplitude for the delay-Doppler echo.",
    spelt: /sar3/,
  },
  ml: {
    name: "ml",
    meaning: "Maximum likelihood on each pulse’s I and Q samples. Unlike MLE3, it uses their correlation.",
    spelt: /ml|[Mm]aximum[- ]likelihood/,
  },
  lrm: {
    name: "Pulse-limited",
    also: "low-resolution mode, LRM",
    meaning: "Processing that averages the pulses’ power and ignores their phase.",
    spelt: /[Pp]ulse-limited|LRM/,
  },
  plrm: {
    name: "PLRM",
    also: "pseudo-LRM",
    meaning: "Pulse-limited processing of a SAR altimeter’s bursts: here ls3 or ls4 with correlated pulses.",
    spelt: /PLRM/,
  },
  sar: {
    name: "Delay-Doppler",
    also: "unfocused SAR",
    meaning:
      "Processing that splits a burst into Doppler beams, aligns them and adds these looks: multilooking.",
    spelt: /[Dd]elay-Doppler|SAR|[Mm]ultilooked/,
  },
} satisfies Record<string, Term>;

export const TERM_GROUPS: Record<string, Record<string, Term>> = {
  Results: RESULTS,
  "Signal and sea": SIGNAL_AND_SEA,
  Instrument: INSTRUMENT,
  Processing: PROCESSING,
};

const ALL = { ...RESULTS, ...SIGNAL_AND_SEA, ...INSTRUMENT, ...PROCESSING };

export type TermId = keyof typeof ALL;

export const TERMS: Record<TermId, Term> = ALL;
