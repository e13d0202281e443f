import { expect, test } from "vitest";
import lock from "../../../package-lock.json";

const PLATFORMS = ["win32", "darwin", "linux"].flatMap((os) => ["x64", "arm64"].map((cpu) => ({ os, cpu })));
const PACKAGES = Object.entries(lock.packages);

/** npm's rule for the `os` and `cpu` lists, in which "!" excludes. */
const allows = (list: string[] = [], value: string) =>
  !list.includes(`!${value}`) && (list.includes(value) || list.every((item) => item.startsWith("!")));

test.each(PLATFORMS)("the locked packages install on $os $cpu", ({ os, cpu }) => {
  const fits = (entry) => allows(entry.os, os) && allows(entry.cpu, cpu);
  expect(PACKAGES.filter(([, entry]) => !entry.optional && !fits(entry)).map(([path]) => path)).toEqual([]);
});

// A lock file made on Linux can lose the other systems' builds of a native tool.
test("every optional package is locked", () => {
  const locked = new Set(PACKAGES.map(([path]) => path.split("node_modules/").at(-1)));
  const optional = PACKAGES.flatMap(([, entry]) => Object.keys(entry.optionalDependencies ?? {}));
  expect(optional).toContain("@esbuild/win32-x64");
  expect(optional.filter((name) => !locked.has(name))).toEqual([]);
});
