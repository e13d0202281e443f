/** Trade studies: what becomes of the operating point as one or two fields vary. */
import { isRecord } from "../../fields/records.ts";
import type { Scenario, TradeStudy } from "../../scenario/types.ts";
import type { Analysis } from "../analysis.ts";
import { checkScenarioRequest, type Task } from "../task.ts";
import { command } from "./command.ts";
import { checkTradeStudy, planOf, type Plan } from "./compute/plan.ts";
import { tradePoint } from "./compute/point.ts";
import { runTradeStudy } from "./compute/run.ts";
import type { DrawnPoint } from "./compute/types.ts";

const tradeStudy: Task<{ scenario: Scenario; study: TradeStudy }, { plan: Plan; points: DrawnPoint[] }> = {
  check: (request) => ({
    ...checkScenarioRequest(request),
    study: checkTradeStudy(isRecord(request) ? request.study : undefined),
  }),
  async run({ scenario, study }, { runJob, onProgress }) {
    const plan = planOf(scenario, study);
    return { plan, points: await runTradeStudy(plan, runJob, onProgress) };
  },
};

export const sweep = {
  jobs: [tradePoint],
  tasks: { tradeStudy },
  command,
  sections: [
    {
      id: "trades",
      title: "Trade studies",
      weight: 5,
      only: {
        where: ({ tradeStudies = [] }) => tradeStudies.length > 0,
        hint: "Make one in the Trade study tab first.",
      },
      load: () => import("./present/section.ts"),
    },
  ],
} satisfies Analysis;
