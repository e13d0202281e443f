<!-- The verdict's further answers: all of them where there is room, else one topic at a time. -->
<script lang="ts">
  import { MediaQuery } from "svelte/reactivity";
  import { joined, type Message } from "../../src-core/presentation/message.ts";
  import type { Finding } from "../../src-core/analyses/compare/compute/types.ts";
  import { TOPIC_TITLES } from "../../src-core/analyses/compare/present/verdict.ts";
  import { scrolling } from "../controls/scrolling.ts";
  import Segmented from "../controls/Segmented.svelte";
  import Prose from "../controls/Prose.svelte";

  type Topic = Finding["topic"] | "all";

  let { findings }: { findings: Finding[] } = $props();

  const high = new MediaQuery("min-height: 820px");
  const roomy = new MediaQuery("min-height: 940px");
  let topic = $derived<Topic>(roomy.current ? "all" : "required");

  const TITLES = { ...TOPIC_TITLES, all: "All" };

  const topics = $derived<Topic[]>([...new Set(findings.map((finding) => finding.topic)), "all"]);
  const chosen = $derived(topics.includes(topic) ? topic : topics[0]);
  const textOn = (wanted: Topic): Message =>
    joined(findings.map((finding) => finding.topic === wanted && finding.text));
</script>

{#if findings.length > 0}
  <Segmented
    label="Findings"
    look="pills"
    options={topics.map((value) => ({ value, label: TITLES[value] }))}
    value={chosen}
    onchange={(value) => (topic = value)}
  />
  <div
    class="text"
    class:tall={chosen === "all" || high.current}
    {...scrolling("Text of the findings", "group")}
  >
    {#if chosen === "all"}
      <dl>
        {#each topics.slice(0, -1) as each (each)}
          <dt class="muted">{TITLES[each]}</dt>
          <dd><Prose text={textOn(each)} /></dd>
        {/each}
      </dl>
    {:else}
      <Prose text={textOn(chosen)} />
    {/if}
  </div>
{/if}

<style>
  .text {
    max-height: 3lh;
    margin-top: 4px;
    overflow-y: auto;
    line-height: 18px;
  }
  .tall {
    max-height: 28vh;
  }
  dl {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    gap: 3px 14px;
  }
</style>
