import { joined, quantity, say, type Message } from "../../../../presentation/message.ts";
import type { Row, Table } from "../../../../presentation/table.ts";
import type { Budget } from "../../../../scenario/link-budget.ts";
import { dutyCycle } from "../../../../scenario/timing.ts";
import type { Scenario } from "../../../../scenario/types.ts";
import { echoSnrOverQ0Db } from "../../../../scenario/units.ts";
import { formatShort, formatSigned, formatSignificant } from "../../../../text/format.ts";

const line = (words: Message[], db: number): Row => ({ cells: [...words, formatSigned(db, 2)] });
const total = (label: Message, db: number): Row => ({ ...line([label, "", ""], db), strong: true });

/** The radar equation's Pt, Tp and Tsys, with their subscripts. */
const typeset = (term: string): Message =>
  term.split(/(?<=[PT])([a-z]+)/).map((text, i) => (i % 2 ? { mark: "subscript", text } : text));

export function linkBudgetTable(scenario: Scenario, { lines, q0Db }: Budget): Table {
  const [{ linkBudget }, duty] = [scenario, dutyCycle(scenario)];
  const seaDb = echoSnrOverQ0Db(scenario);
  const backscatter = quantity(formatShort(scenario.sea.sigma0Db ?? 0, 6), "dB", "σ0");
  return {
    title: "Link budget",
    caption: joined([
      "The lines add up to the signal level of the operating point.",
      !!duty &&
        !!linkBudget &&
        say`The duty cycle is ${formatShort(100 * duty, 2)}%, and the mean power ${quantity(formatSignificant(duty * linkBudget.peakPowerW), "W")}.`,
    ]),
    columns: [
      { heading: "Item", words: true },
      { heading: "Factor", words: true },
      { heading: "From", words: true, optional: true },
      { heading: "dB" },
    ],
    rows: [
      ...lines.map(({ label, term, input, db }) => line([label, typeset(term), input], db)),
      total(say`Signal level q0`, q0Db),
      line(["Sea in one range cell", say`σ0·πhc/(2Wη)`, backscatter], seaDb),
      total("Echo SNR", q0Db + seaDb),
    ],
  };
}
