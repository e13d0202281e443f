import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const kernels = fileURLToPath(new URL("../src-core/numerics/kernels", import.meta.url));
const sources = join(kernels, "assembly");
const output = join(kernels, "compiled.ts");

const OPTIONS = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--importMemory"];

function sourceHash(): string {
  const hash = createHash("sha256").update(readFileSync(new URL(import.meta.url)));
  for (const name of readdirSync(sources).sort()) hash.update(readFileSync(join(sources, name)));
  return hash.digest("hex").slice(0, 16);
}

/** Compiles the AssemblyScript kernels into a module that holds their names and WebAssembly, unless it is up to date. */
export async function buildKernels(): Promise<void> {
  const stamp = `// Made by build/kernels.ts from sources with the hash ${sourceHash()}.`;
  if (existsSync(output) && readFileSync(output, "utf8").startsWith(stamp)) return;

  const { main } = await import("assemblyscript/asc");
  let binary = "";
  const { error, stderr } = await main(
    ["index.ts", "--baseDir", sources, "--outFile", "out.wasm", ...OPTIONS],
    {
      writeFile(_name, contents) {
        binary = Buffer.from(contents).toString("base64");
      },
    },
  );
  if (error) throw new Error(`The kernels did not compile.\n${stderr.toString()}`);
  const index = readFileSync(join(sources, "index.ts"), "utf8");
  const names = [...index.matchAll(/^export \{([^}]*)\}/gm)].flatMap(([, list]) => list.match(/\w+/g) ?? []);
  const type = `export type KernelName = ${names.map((name) => `"${name}"`).join(" | ")};`;
  writeFileSync(output, `${stamp}\n${type}\nexport const KERNELS_BASE64: string =\n  "${binary}";\n`);
}
