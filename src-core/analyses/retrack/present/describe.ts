/** A summary in words, the same in the window and on the command line. */
import { bullets, tableBlocks, warningBlocks, type Block } from "../../../presentation/block.ts";
import { formatCount, formatFixed, formatPercent, formatSignificant } from "../../../text/format.ts";
import { tabulate } from "../../../presentation/table.ts";
import { DOUBTS, ECHO_STATUSES, STATUS_LIST } from "../compute/status.ts";

import type { RetrackSummary } from "../compute/summary.ts";

const metres = (value: number | null): string => formatSignificant(value) + (value === null ? "" : " m");

export function keyFigures(summary: RetrackSummary): { label: string; value: string }[] {
  const { fitted, echoes, medianEpochGate, medianMispointingDeg2: xi2 } = summary;
  return [
    { label: "Echoes fitted", value: `${formatCount(fitted)} of ${formatCount(echoes)}` },
    {
      label: "Median epoch",
      value: (medianEpochGate === null ? "" : "gate ") + formatFixed(medianEpochGate, 2),
    },
    { label: "Median SWH", value: metres(summary.medianSwhM) },
    ...(xi2 === undefined || xi2 === null
      ? []
      : [{ label: "Median ξ²", value: `${formatFixed(xi2, 3)} deg²` }]),
    { label: "SWH scatter, measured", value: metres(summary.swhScatterM) },
    { label: "SWH scatter, predicted", value: metres(summary.predictedSwhScatterM) },
  ];
}

/** The statuses other than "ok" that occur. */
export const rejections = ({ statuses }: RetrackSummary) =>
  STATUS_LIST.flatMap((status) => {
    const count = statuses[status];
    return status === "ok" || count === undefined ? [] : [{ status, count, meaning: ECHO_STATUSES[status] }];
  });

/** The warnings that lead, since they put every figure in doubt, and those that only qualify. */
export function splitWarnings({
  warnings,
}: RetrackSummary): Record<"doubts" | "others", RetrackSummary["warnings"]> {
  const doubts = warnings.filter(({ code }) => DOUBTS.some((doubt) => doubt === code));
  return { doubts, others: warnings.filter((warning) => !doubts.includes(warning)) };
}

export const readingText = ({ values, notes }: RetrackSummary): string =>
  [
    ...notes,
    ...(values === "linear" ? [] : [`The values are taken as ${values === "dB" ? "dB" : "magnitudes"}.`]),
  ].join(" ");

export function methodText({
  estimator,
  firstGate,
  lastGate,
  lastNoiseGate,
  weightGuard,
}: RetrackSummary): string {
  const guard =
    weightGuard === null
      ? ""
      : `, and ${formatPercent(weightGuard, 0)} of the amplitude guarding the weights`;
  return (
    `${estimator} over gates ${firstGate}–${lastGate}, with the noise level from gates ${firstGate}–${lastNoiseGate}` +
    `${guard}. The prediction is for this same fit.`
  );
}

export const summaryBlocks = (summary: RetrackSummary, title = "Summary"): Block[] => [
  ...warningBlocks(splitWarnings(summary).doubts),
  ...tableBlocks({
    title,
    caption: `Fitted by ${methodText(summary)} ${readingText(summary)}`.trim(),
    ...tabulate(keyFigures(summary), [
      { heading: "Quantity", words: true, cell: ({ label }) => label },
      { heading: "Value", cell: ({ value }) => value },
    ]),
  }),
  ...bullets(
    rejections(summary).map(({ status, count, meaning }) => `${status} ${formatCount(count)}: ${meaning}`),
  ),
  ...warningBlocks(splitWarnings(summary).others),
];
