/**
 * True once the condition has held for a while, so that what is over in a moment makes nothing blink.
 * A CSS delay would do the same, but would draw frames meanwhile and take a core from the engines.
 */
export function lasting(condition: () => boolean, ms: number): () => boolean {
  const holds = $derived(condition());
  let waited = $state(false);
  $effect(() => {
    waited = false;
    if (!holds) return;
    const timer = setTimeout(() => (waited = true), ms);
    return () => clearTimeout(timer);
  });
  return () => holds && waited;
}
