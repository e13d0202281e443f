<script lang="ts">
  import {
    QUANTITIES,
    quantitiesOf,
    type Quantity,
  } from "../../../src-core/analyses/compare/present/figures/options.ts";
  import { planOf } from "../../../src-core/analyses/sweep/compute/plan.ts";
  import { plainStudy, studiesCsv } from "../../../src-core/analyses/sweep/present/export.ts";
  import { tradeFigure, type TradeFigure } from "../../../src-core/analyses/sweep/present/figures.ts";
  import { studyWarnings, summaryOf } from "../../../src-core/analyses/sweep/present/findings.ts";
  import { hasPowerFigure } from "../../../src-core/analyses/sweep/present/measure.ts";
  import { fieldsName } from "../../../src-core/analyses/sweep/present/names.ts";
  import { atOperatingPoint } from "../../../src-core/scenario/operating-point.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import CheckField from "../../controls/CheckField.svelte";
  import Icon from "../../controls/Icon.svelte";
  import IconButton from "../../controls/IconButton.svelte";
  import Popover from "../../controls/Popover.svelte";
  import Prose from "../../controls/Prose.svelte";
  import SelectField from "../../controls/SelectField.svelte";
  import Folded from "../../shell/Folded.svelte";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";
  import { api } from "../../state/api.ts";
  import { Details } from "../../state/details.svelte.ts";
  import { problemsFrom } from "../../state/draft.ts";
  import { notifySaved } from "../../state/notices.svelte.ts";
  import { preferences } from "../../state/preferences.svelte.ts";
  import { workbenchResults } from "../../state/results.svelte.ts";

  import { figureOptions, viewChoices } from "../compare/choices.svelte.ts";
  import { workbenchStudies } from "./studies.svelte.ts";
  import TradeControls from "./TradeControls.svelte";

  let { current }: ViewProps = $props();
  const choices = viewChoices();
  const results = workbenchResults();
  const studies = workbenchStudies();
  const id = $props.id();

  // The editor's study may be past the limit of points, and the scenario's is then the last that was not.
  const study = $derived(
    current.scenario.tradeStudies?.at(studies.index) ?? studies.freshFor(current.scenario),
  );
  const problem = $derived(problemsFrom(() => planOf(current.scenario, study)).at(0)?.message);

  // In the background, so that the verdict on an edit does not wait behind hundreds of points.
  const details = new Details(
    "tradeStudy",
    "Trade study",
    () => {
      const request = { scenario: atOperatingPoint(current.scenario), study };
      return problem
        ? []
        : [{ computed: current, request, dependsOn: [{ ...request.scenario, name: "" }, study] }];
    },
    true,
  );
  const answer = $derived(details.answerFor(current));
  const warnings = $derived(answer ? studyWarnings(answer.value.plan, answer.value.points) : []);
  const isCurrent = $derived(results.freshness === "current" && !details.running && !details.problem);

  let wantsPower = $state(false);
  const offersPower = $derived(answer !== undefined && hasPowerFigure(answer.value.plan));
  const kind: TradeFigure = $derived(offersPower && wantsPower ? "power" : "accuracy");
  const options = $derived(figureOptions(current.scenario, choices));

  function show(chosen: Quantity | "power"): void {
    wantsPower = chosen === "power";
    if (chosen !== "power") choices.quantity = chosen;
  }

  async function exportCsv(): Promise<void> {
    if (!answer) return;
    const { plan, points } = answer.value;
    const content = studiesCsv([plainStudy(plan, points)], {
      excel: true,
      decimalComma: preferences.decimalComma,
    });
    notifySaved(await api.saveFile({ suggestedName: `Trade study of ${fieldsName(plan)}.csv`, content }));
  }
</script>

<ViewFrame {details} ready={answer !== undefined || problem !== undefined}>
  {#snippet controls()}
    <Folded label="What to vary" widthPx={560}>
      <TradeControls {studies}>
        <SelectField
          label="Show"
          layout="inline"
          value={kind === "power" ? kind : options.quantity}
          options={[
            ...quantitiesOf(current.scenario).map((value) => ({
              value,
              label: `${QUANTITIES[value].name} error`,
            })),
            ...(offersPower ? [{ value: "power" as const, label: "Power needed" }] : []),
          ]}
          onchange={show}
        />
        {#if current.scenario.retrackers?.length}
          <CheckField
            label="Retrackers"
            checked={!options.hideRetrackers}
            onchange={(shown) => (choices.hideRetrackers = !shown)}
          />
        {/if}
      </TradeControls>
    </Folded>
  {/snippet}
  {#if problem}
    <p class="message warning problem" role="alert">{problem}</p>
  {:else if answer}
    {@const { computed, value } = answer}
    <FigureView
      figure={tradeFigure(
        kind,
        computed,
        value.plan,
        value.points,
        figureOptions(computed.scenario, choices),
      )}
    />
  {/if}
  {#snippet footer()}
    {#if answer}
      <div class="foot" class:muted={!isCurrent}>
        <p aria-label="Finding" role="note">
          <Prose text={summaryOf(answer.value.plan, answer.value.points, true)} />
        </p>
        {#if warnings.length > 0}
          <button type="button" class="warnings" popovertarget={id}>
            <Icon name="warning" />{warnings.length === 1 ? "1 warning" : `${warnings.length} warnings`} here
          </button>
          <Popover {id} label="Warnings of the trade study" widthPx={620}>
            <ul>
              {#each warnings as { code, message } (code)}<li><Prose text={message} /></li>{/each}
            </ul>
          </Popover>
        {/if}
        <IconButton
          icon="export"
          label="Export every point as CSV"
          disabled={!isCurrent}
          onclick={exportCsv}
        />
      </div>
    {/if}
  {/snippet}
</ViewFrame>

<style>
  .problem {
    margin: auto;
  }
  .foot {
    display: flex;
    gap: 10px;
    align-items: center;
    font-size: 12px;
    line-height: 16px;
  }
  .foot p {
    flex: 1;
  }
  .warnings {
    flex: none;
    border: 0;
    background: var(--warning-soft);
    color: var(--warning);
  }
  ul {
    display: grid;
    gap: 8px;
    margin: 6px 10px;
    padding-left: 16px;
    color: var(--text);
    font-size: 13px;
    line-height: 1.4;
  }
  /* The caption says what is held, without which the chart would mislead, so it stays where it can. */
  @media (height >= 620px) {
    :global(figure[data-figure^="trade-"] figcaption.hint.hint) {
      display: block;
    }
  }
</style>
