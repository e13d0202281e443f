// Imports go one way. Types count too, which the usual plugins for circles pass over.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";

/** The way data flows through the core. Each part may use only those before it. */
const ORDER = [
  "constants.ts",
  "numerics",
  "text",
  "fields",
  "waveforms",
  "scenario",
  "model",
  "presentation",
  "analyses",
  "report",
  "library",
  "index.ts",
];

const RELATIVE_IMPORT = /(?:\bfrom|\bimport)\s*\(?"(\.[^"]+\.(?:ts|svelte))"/g;

const importsIn = (file, text) =>
  [...text.matchAll(RELATIVE_IMPORT)].map((match) => ({
    target: resolve(dirname(file), match[1]),
    at: match.index,
  }));

/** By file. An editor keeps ESLint running, so an entry holds only until the file changes. */
const known = new Map();

function targetsOf(file) {
  if (!existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    known.set(file, {
      mtimeMs,
      targets: importsIn(file, readFileSync(file, "utf8")).map(({ target }) => target),
    });
  }
  return known.get(file).targets;
}

/** A chain of imports from `from` to `to`, or null. */
function chain(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return null;
  seen.add(from);
  for (const target of targetsOf(from)) {
    const rest = chain(target, to, seen);
    if (rest) return [from, ...rest];
  }
  return null;
}

/** Both paths are lists of folders and a file, from the project's root. */
function againstTheFlow([root, part, ...rest], [targetRoot, targetPart, ...targetRest]) {
  if (root !== targetRoot) return null;
  const betweenAnalyses =
    part === "analyses" && targetPart === part && rest.length > 1 && targetRest.length > 1;
  if (betweenAnalyses && ![rest[0], "compare"].includes(targetRest[0]))
    return "An analysis may use compare, and no other.";
  if (root !== "src-core") return null;
  if (!ORDER.includes(part)) return `Give ${part} its place in build/lint-imports.js.`;
  return ORDER.indexOf(targetPart) > ORDER.indexOf(part)
    ? `${targetPart} comes after ${part} in the flow of data.`
    : null;
}

export const oneWay = {
  create: ({ filename, cwd, sourceCode, report }) => ({
    Program() {
      const named = (file) => relative(cwd, file);
      const seen = new Set();
      for (const { target, at } of importsIn(filename, sourceCode.text)) {
        const circle = chain(target, filename, seen);
        const message =
          againstTheFlow(named(filename).split(sep), named(target).split(sep)) ??
          (circle && `A circle of imports: ${circle.map(named).join(" → ")}.`);
        if (message) report({ loc: sourceCode.getLocFromIndex(at), message });
      }
    },
  }),
};
