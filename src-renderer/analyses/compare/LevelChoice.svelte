<script lang="ts">
  import Segmented from "../../controls/Segmented.svelte";
  import { preferences } from "../../state/preferences.svelte.ts";
</script>

<Segmented
  label="Signal level on the charts"
  value={preferences.level}
  options={[
    { value: "echoSnr", label: "Echo SNR" },
    { value: "q0", label: "q0" },
  ]}
  onchange={(level) => (preferences.level = level)}
/>
