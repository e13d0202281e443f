import { heading, tableBlocks, warningBlocks, type Block } from "../../presentation/block.ts";
import { terminalText, warningsText } from "../../presentation/terminal.ts";
import { HOLDS } from "../../scenario/fields/trade-study.ts";
import { scenarioName } from "../../scenario/name.ts";
import type { Scenario, TradeStudy } from "../../scenario/types.ts";
import { quote } from "../../text/format.ts";
import { InputError } from "../../text/input-error.ts";
import { parseNumber } from "../../text/number.ts";
import { scenarioById, type Command } from "../command.ts";
import { checkTradeStudy, planOf, type Hold, type Plan } from "./compute/plan.ts";
import { runTradeStudy } from "./compute/run.ts";
import type { DrawnPoint } from "./compute/types.ts";
import { plainStudy, studiesCsv, studiesJson } from "./present/export.ts";
import { studyWarnings, summaryOf } from "./present/findings.ts";
import { heldText } from "./present/held.ts";
import { fieldsName } from "./present/names.ts";
import { pointsTable } from "./present/table.ts";

type Vary = TradeStudy["vary"];

interface Flags {
  vary?: Vary;
  hold?: Hold;
  scenario?: string;
}

function numberIn(text: string): number {
  const { value, problem } = parseNumber(text);
  if (problem !== undefined) throw new InputError(problem);
  return value;
}

/** Adds one field to those of the earlier options. */
function parseVary(text: string, earlier: Vary = []): Vary {
  if (earlier.length === 2) throw new InputError("At most two fields can be varied.");
  const [, field, given = ""] = /^(.+)=(.+)$/s.exec(text) ?? [];
  const parts = given.split(":");
  if (!field || ![1, 3].includes(parts.length))
    throw new InputError("Write FIELD=FROM:TO:STEP or FIELD=A,B,C, such as altitudeKm=500:1500:100.");
  const [from, to, step] = parts.length === 3 ? parts.map(numberIn) : [];
  const values = parts.length === 3 ? { from, to, step } : given.split(",").map(numberIn);
  try {
    return checkTradeStudy({ vary: [...earlier, { field, values }] }).vary;
  } catch (error) {
    // The paths are those of a project file, and would mean nothing here.
    throw error instanceof InputError ? new InputError(error.problems[0].message) : error;
  }
}

/** All are made before any is computed, so that bad input is refused at once. */
function plansOf(scenarios: Scenario[], { vary, hold }: Flags): Plan[] {
  const plans = scenarios.flatMap((scenario) =>
    (vary ? [{ vary }] : (scenario.tradeStudies ?? [])).map((study) => {
      try {
        return planOf(scenario, { ...study, ...(hold && { hold }) });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const advice = scenarios.length > 1 ? " To study one scenario alone, add --scenario." : "";
        throw new InputError(
          `${vary ? "--vary" : "tradeStudies"}, in scenario ${quote(scenario.id)}: ${error.message}${advice}`,
        );
      }
    }),
  );
  if (plans.length > 0) return plans;
  throw new InputError("No trade study is saved here. Name a field to vary: --vary altitudeKm=500:1500:100");
}

const studyBlocks = (plan: Plan, points: DrawnPoint[]): Block[] => [
  heading(`${scenarioName(plan.base)}: ${fieldsName(plan)}`, 2),
  { message: summaryOf(plan, points), role: "headline" },
  { message: heldText(plan) },
  ...tableBlocks(pointsTable(plan, points)),
  ...warningBlocks(studyWarnings(plan, points)),
];

export const command: Command<Flags> = {
  name: "sweep",
  summary: "make a trade study over one or two fields",
  description:
    "Vary one or two fields about each scenario's operating point. Without --vary, compute the trade studies that " +
    "are saved in the project.",
  options: [
    {
      usage: "--vary <field=values>",
      help: "a field's key with FROM:TO:STEP or A,B,C; give it once or twice",
      parse: parseVary,
    },
    {
      usage: "--hold <what>",
      help: "what sets the signal level (default: transmitter)",
      choices: Object.keys(HOLDS),
    },
    { usage: "--scenario <id>", help: "only this scenario" },
  ],
  examples: [
    "examples/paper.echobound --vary altitudeKm=500:1500:100",
    "my.echobound --vary peakPowerW=2,5,10 --vary beamwidthDeg=0.4:1.2:0.1 --out trade.csv",
  ],
  async run({ project, format, csv, compute, write, tell }, flags) {
    const plans = plansOf(
      flags.scenario === undefined ? project.scenarios : [scenarioById(project, flags.scenario)],
      flags,
    );
    const all = await compute("Computing", async (runJob, onProgress) => {
      const done: [Plan, DrawnPoint[]][] = [];
      for (const plan of plans)
        done.push([
          plan,
          await runTradeStudy(plan, runJob, (share) => onProgress((done.length + share) / plans.length)),
        ]);
      return done;
    });
    if (format === "table") return write(terminalText(all.flatMap((study) => studyBlocks(...study))));
    const studies = all.map((study) => plainStudy(...study));
    if (format === "json") return write(studiesJson(studies));
    tell(
      warningsText(
        all.map(([plan, points]) => ({ id: plan.base.id, warnings: studyWarnings(plan, points) })),
      ),
    );
    return write(studiesCsv(studies, csv));
  },
};
