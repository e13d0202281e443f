<script lang="ts">
  import { allocatedBand, roomInBandMHz } from "../../src-core/scenario/bands.ts";
  import { independentPulseRateHz } from "../../src-core/scenario/footprint.ts";
  import { linkBudgetOf } from "../../src-core/scenario/link-budget.ts";
  import { operatingPointOf } from "../../src-core/scenario/operating-point.ts";
  import { formatCount, formatFixed, formatShort, formatSignificant } from "../../src-core/text/format.ts";
  import CheckField from "../controls/CheckField.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import BudgetTable from "./BudgetTable.svelte";
  import { addLinkBudget, removeLinkBudget } from "./link-budget-switch.ts";
  import ScenarioNumber from "./ScenarioNumber.svelte";
  import Section from "./Section.svelte";

  const project = workbenchProject();

  const { draft, valid, problems } = $derived(project.selected);
  const { carrierGHz, bandwidthMHz } = $derived(valid.instrument);
  const budget = $derived(linkBudgetOf(draft));
  const budgetProblem = $derived(problems.find(({ path }) => path.join() === "linkBudget"));
  const highestRateHz = $derived(independentPulseRateHz(valid.instrument, operatingPointOf(valid).sigmaZM));

  const room = $derived.by(() => {
    if (carrierGHz === undefined) return undefined;
    const band = allocatedBand(carrierGHz);
    if (!band) return "In no altimeter band.";
    return `${band.name} band, room for ${formatShort(roomInBandMHz(carrierGHz))} MHz.`;
  });

  function use(on: boolean): void {
    const { q0Db } = operatingPointOf(valid);
    project.edit((scenario) => (on ? addLinkBudget(scenario) : removeLinkBudget(scenario, q0Db)));
  }
</script>

<Section title="Link budget" summary={budget ? `q0 ${formatFixed(budget.q0Db, 2)} dB` : "not used"}>
  <ScenarioNumber
    path="instrument.carrierGHz"
    label="Carrier"
    empty="not given"
    hint="The band’s centre."
    follows={room}
  />
  <ScenarioNumber
    path="instrument.pulseRateHz"
    label="Pulse rate"
    empty="not given"
    hint={highestRateHz === null ? "With the carrier, tells if pulses are independent." : "Pulses a second."}
    follows={highestRateHz === null
      ? undefined
      : `Independent up to ${formatCount(Math.floor(highestRateHz))} Hz.`}
  />
  <CheckField
    label="Use a link budget"
    hint="It sets the signal level of the operating point."
    checked={draft.linkBudget !== undefined}
    onchange={use}
  />
  {#if draft.linkBudget}
    {@const { peakPowerW, pulseLengthUs } = draft.linkBudget}
    <ScenarioNumber
      path="linkBudget.peakPowerW"
      label="Peak power"
      hint="At the transmitter."
      follows="{formatSignificant((peakPowerW * pulseLengthUs) / 1e3)} mJ a pulse."
    />
    <ScenarioNumber
      path="linkBudget.pulseLengthUs"
      label="Pulse length"
      hint="Before compression."
      follows="W·Tp = {formatSignificant(bandwidthMHz * pulseLengthUs)}."
    />
    <ScenarioNumber
      path="linkBudget.antennaGainDb"
      label="Antenna gain"
      step={0.5}
      hint="One way, on the beam’s axis."
    />
    <ScenarioNumber
      path="linkBudget.lossesDb"
      label="Losses"
      step={0.5}
      hint="Feed and atmosphere, both ways."
    />
    <ScenarioNumber
      path="linkBudget.noiseTemperatureK"
      label="Noise temperature"
      hint="Of the whole system, antenna included."
    />
    {#if budget}<BudgetTable {budget} scenario={draft} />{/if}
    {#if budgetProblem}<p class="message error">{budgetProblem.message}</p>{/if}
  {/if}
</Section>
