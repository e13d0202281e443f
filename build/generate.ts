import { existsSync } from "node:fs";

/** Writes the sources that are compiled from others. Whatever reads src-core runs this first. */
export default async function generateSources(): Promise<void> {
  const kernels = new URL("./kernels.ts", import.meta.url);
  if (!existsSync(kernels)) return;
  const { buildKernels } = (await import(kernels.href)) as { buildKernels: () => Promise<void> };
  await buildKernels();
}
