import { csvText, type CsvOptions } from "../../../presentation/csv.ts";
import { joined, say, type Message } from "../../../presentation/message.ts";
import { type ColumnOf, type Table, tabulate } from "../../../presentation/table.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { formatSigned, formatSignificant } from "../../../text/format.ts";
import { db, operatingPointName, seaTitle } from "../../compare/names.ts";
import type { Optimum, OptimumCase } from "../compute/types.ts";

/** The first and the best. CSV and JSON have them all. */
const MOST_LISTED = 4;

function caseName({ change, sigmaZM, echoSnrDb, retracker }: OptimumCase): Message {
  const sea = sigmaZM === null ? "Mean over the seas" : seaTitle(sigmaZM, {});
  const level = say`Echo SNR ${db(echoSnrDb)}`;
  return {
    none: sea,
    sea,
    weaker: level,
    stronger: level,
    narrowReceiver: "Receiver W wide",
    flightUnknowns: say`SWH and σ0 unknown`,
    retracker: `${retracker} retracker`,
  }[change];
}

export function casesTable(scenario: Scenario, { listed, cases }: Optimum): Table {
  const boundOf = (index: number): number =>
    index === 0 ? 0 : (cases[0].against[index].rangeStdCm ?? Infinity);
  const shown = [...listed.keys()]
    .sort((a, b) => boundOf(a) - boundOf(b))
    .slice(0, MOST_LISTED)
    .sort((a, b) => a - b);
  return {
    title: "What is left of the gain",
    caption: joined([
      say`The first row is what the waveform was sought for, and each other changes one thing at the operating point
        (${operatingPointName(scenario, {}, 3)}).`,
      "A gain is how much more signal the waveform before it needs to do as well, or a dash if no level will do.",
      "Where a figure hardly falls with the level, as a retracker’s noise does, a small difference is many dB.",
      shown.length < listed.length && `Of the ${listed.length} listed, these are the first and the best.`,
    ]),
    ...tabulate<OptimumCase>(
      cases,
      [
        { heading: "Case", words: true, cell: caseName },
        { heading: "Best found", unit: "cm", cell: ({ rangeStdCm }) => formatSignificant(rangeStdCm) },
        ...shown.flatMap((i): ColumnOf<OptimumCase>[] => [
          {
            heading: listed[i].label,
            unit: "cm",
            cell: ({ against }) => formatSignificant(against[i].rangeStdCm),
          },
          {
            heading: "Gain",
            unit: "dB",
            explanation: `How much more signal ${listed[i].label} needs to do as well`,
            cell: ({ against }) => formatSigned(against[i].gainDb, 2),
          },
        ]),
      ],
      (_, row) => ({ strong: row === 0 }),
    ),
  };
}

/** One line for each case and listed waveform. */
export const casesCsv = (optima: Optimum[], options?: CsvOptions): string =>
  csvText(
    [
      "scenario",
      "change",
      "sigmaZM",
      "q0Db",
      "echoSnrDb",
      "retracker",
      "rangeStdCm",
      "listed",
      "listedRangeStdCm",
      "gainDb",
    ],
    optima.flatMap(({ id, cases }) =>
      cases.flatMap(({ change, sigmaZM, q0Db, echoSnrDb, retracker, rangeStdCm, against }) =>
        against.map((other) => [
          id,
          change,
          sigmaZM,
          q0Db,
          echoSnrDb,
          retracker,
          rangeStdCm,
          other.waveform,
          other.rangeStdCm,
          other.gainDb,
        ]),
      ),
    ),
    options,
  );
