/** What became of an echo, and what each status means. */
export const ECHO_STATUSES = {
  ok: "Fitted.",
  ragged: "The row has more or fewer values than there are gates.",
  missing: "A fitted gate is empty or NaN.",
  unreadable: "A fitted gate holds text, or a number that can be read in two ways.",
  fill: "A fitted gate holds a fill value, such as −9999.",
  zeros: "Every fitted gate is 0.",
  negative: "A power is well below 0. Values in dB must be declared as such.",
  flat: "No leading edge rises above the noise.",
  peaky: "The power is in a narrow peak, as from ice or still water.",
  outlier: "A gate lies far off the fit: a dropout, a bright target or an artefact of the receiver.",
  "poor-fit": "The shape is not that of an ocean echo.",
  "edge-outside": "The leading edge is outside the fitted gates, or at their very end.",
  "edge-too-wide":
    "The best fit has an edge as wide as the window, as for powers in dB or under a wider beam.",
  "no-convergence": "The fit did not settle.",
  "not-ocean": "The file’s own flags put it over ice, land or inland water.",
} as const;

export type EchoStatus = keyof typeof ECHO_STATUSES;

/** A status is stored as its place in this list. */
export const STATUS_LIST = Object.keys(ECHO_STATUSES) as EchoStatus[];

/** The warnings that say that a whole file is not what the fit assumes. */
export const DOUBTS = ["not-ocean", "not-pulse-limited", "not-linear-power", "mispointed"] as const;
