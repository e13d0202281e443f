<script lang="ts">
  import { q0RangeDb } from "../../src-core/scenario/axis-rules.ts";
  import { axisEnds } from "../../src-core/scenario/axis.ts";
  import type { Scenario } from "../../src-core/scenario/types.ts";
  import { operatingPointOf } from "../../src-core/scenario/operating-point.ts";
  import { formatFixed, formatShort } from "../../src-core/text/format.ts";
  import Icon from "../controls/Icon.svelte";
  import { fieldProblem } from "../editor/problems.ts";
  import { levelScale, seaScale } from "../editor/scales.ts";
  import { preferences } from "../state/preferences.svelte.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { fieldsFeedResults } from "../state/typing.svelte.ts";
  import KeyValues from "./KeyValues.svelte";
  import OperatingSlider from "./OperatingSlider.svelte";
  import { low } from "./room.ts";

  const project = workbenchProject();
  fieldsFeedResults();

  /** A slider has room to move even where the study has one level or one sea. */
  const LEAST_SPAN_DB = 20;
  const LEAST_SIGMA_Z_M = 1;

  let unfolded = $state(false);

  const { draft, valid } = $derived(project.selected);
  const point = $derived({ ...operatingPointOf(valid), ...draft.operatingPoint });
  const levelEnds = $derived.by(() => {
    const [low, high] = axisEnds(valid.q0Db);
    const extra = Math.max(0, LEAST_SPAN_DB - (high - low)) / 2;
    const { min, max } = q0RangeDb(valid);
    return [Math.max(low - extra, Math.ceil(min)), Math.min(high + extra, Math.floor(max))];
  });
  const otherLevel = $derived(
    preferences.level === "q0"
      ? `SNR ${formatFixed(levelScale("echoSnr", draft).show(point.q0Db), 1)} dB`
      : `q0 ${formatFixed(point.q0Db, 1)} dB`,
  );
  const otherSea = $derived(
    preferences.sea === "swh"
      ? `σz ${formatShort(point.sigmaZM, 4)} m`
      : `SWH ${formatShort(seaScale("swh").show(point.sigmaZM), 4)} m`,
  );

  function move(change: Scenario["operatingPoint"]): void {
    project.edit((scenario) => (scenario.operatingPoint = { ...scenario.operatingPoint, ...change }));
  }
</script>

<section aria-label="Operating point">
  {#key project.selected.key}
    <div class="controls">
      <h2>Operating point</h2>
      <OperatingSlider
        scale={levelScale(preferences.level, draft)}
        value={point.q0Db}
        ends={levelEnds}
        follows={draft.linkBudget ? "link budget" : otherLevel}
        problem={fieldProblem(project.selected, "operatingPoint.q0Db")}
        disabled={draft.linkBudget !== undefined}
        onchange={(q0Db) => move({ q0Db })}
      />
      <OperatingSlider
        scale={seaScale(preferences.sea)}
        value={point.sigmaZM}
        ends={[0, Math.max(axisEnds(valid.sea.sigmaZM)[1], LEAST_SIGMA_Z_M)]}
        follows={otherSea}
        problem={fieldProblem(project.selected, "operatingPoint.sigmaZM")}
        onchange={(sigmaZM) => move({ sigmaZM })}
      />
      {#if low.current}
        <button type="button" class="quiet" aria-expanded={unfolded} onclick={() => (unfolded = !unfolded)}>
          Values<Icon name={unfolded ? "down" : "up"} />
        </button>
      {/if}
    </div>
  {/key}
  {#if unfolded || !low.current}<KeyValues />{/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(350px, 640px) max-content;
    gap: 4px 22px;
    justify-content: space-between;
    padding: 5px 18px 7px;
    border-top: 1px solid var(--border);
    background: var(--page);
  }
  .controls {
    display: grid;
    grid-template-columns: auto 92px minmax(40px, 1fr) 72px;
    gap: 3px 10px;
    align-content: start;
    align-items: center;
  }
  h2 {
    grid-column: 1 / -1;
    line-height: 20px;
  }
  button {
    color: var(--accent);
  }
  .controls :global(.field.inline) {
    --entry-width: 100%;
    grid-column: span 2;
    grid-template-columns: subgrid;
  }
  .controls :global(.field.inline .problem) {
    inset: auto auto calc(100% + 3px) 0;
  }
  /* Both sliders in one line, above the table. */
  @container main (width < 970px) {
    section {
      grid-template-columns: minmax(0, 1fr);
      padding-block: 4px;
    }
    .controls {
      grid-template-columns: repeat(2, auto 88px minmax(40px, 1fr));
      grid-auto-flow: column;
      column-gap: 8px;
    }
    h2,
    .controls > :global(.hint) {
      display: none;
    }
  }
</style>
