// Loaded ahead of Electron's installer, which of any fault in the network would say only "fetch failed".
const { fetch } = globalThis;

const rootOf = (error) => (error.cause instanceof Error ? rootOf(error.cause) : (error.errors?.[0] ?? error));

globalThis.fetch = (url, options) =>
  fetch(url, options).catch((error) => {
    throw new Error(`${new URL(url).host} could not be reached: ${rootOf(error).message}`);
  });
