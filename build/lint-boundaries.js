// What each part of the source may import and touch.
import { builtinModules } from "node:module";
import globals from "globals";
import { oneWay } from "./lint-imports.js";

const NODE = {
  regex: `^(node:|(${builtinModules.join("|")})$)`,
  message: "Only src-main may use Node.",
};
const ELECTRON = { regex: "^electron(/|$)", message: "This code must run without Electron." };
const RENDERER = {
  regex: "/src-renderer/|^(svelte|chart\\.js|chartjs-)",
  message: "This belongs to the window.",
};
const MAIN = { regex: "/src-main/", message: "Only types may come from src-main.", allowTypeImports: true };
const NOT_SOURCE = {
  regex: "^(\\.\\./)+(build|test)/",
  message: "The source must not need the build or the tests.",
};
const RAW_IPC = {
  regex: "^electron(/|$)",
  importNames: ["ipcMain", "ipcRenderer", "contextBridge"],
  message: "Add a channel to src-main/ipc/channels.ts instead.",
};
const MODEL = [
  { regex: "/src-core/analyses/job\\.ts$", importNames: ["runJobHere"] },
  { regex: "/src-core/(model|numerics/kernels)/", allowTypeImports: true },
].map((pattern) => ({ ...pattern, message: "Only an engine computes a bound: ask for a job." }));

const ban = (files, patterns) => ({
  files,
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns: [NOT_SOURCE, ...patterns] }] },
});

/** Outside the language itself, but pure, and present wherever the core runs. */
const PURE_GLOBALS = ["TextDecoder", "TextEncoder", "WebAssembly", "atob", "btoa", "structuredClone"];

const IMPURE_GLOBALS = Object.keys({ ...globals.node, ...globals.browser, globalThis: true }).filter(
  (name) => !PURE_GLOBALS.includes(name),
);

const OUTSIDE_CORE = [NODE, ELECTRON, RENDERER, { regex: MAIN.regex, message: "The core stands alone." }];

export const boundaries = [
  {
    files: ["src-*/**/*.{ts,svelte}"],
    plugins: { imports: { rules: { "one-way": oneWay } } },
    rules: { "imports/one-way": "error" },
  },
  ban(["src-core/**/*.ts"], OUTSIDE_CORE),

  ban(["src-renderer/**/*.{ts,svelte}"], [NODE, ELECTRON, MAIN, ...MODEL]),
  ban(["src-main/**/*.ts"], [RENDERER, RAW_IPC, ...MODEL]),
  ban(["src-main/{cli,files,projects}/**/*.ts"], [RENDERER, ELECTRON, ...MODEL]),
  ban(["src-main/engine/{serve,threads,rehearsal}.ts"], [RENDERER, ELECTRON]),
  ban(["src-main/ipc/bridge.ts", "src-main/preload/preload.ts"], [RENDERER, ...MODEL]),
  {
    files: ["src-main/**/*.ts"],
    ignores: ["src-main/ipc/bridge.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "MemberExpression[object.property.name='webContents'][property.name=/^(send|postMessage|ipc)$/]",
          message: RAW_IPC.message,
        },
      ],
    },
  },
  {
    files: ["src-core/**/*.ts"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...IMPURE_GLOBALS.map((name) => ({
          name,
          message: "The core is pure: take what you need as an argument.",
        })),
      ],
      "no-restricted-properties": [
        "error",
        { object: "Math", property: "random", message: "Use a seeded generator." },
        { object: "Date", property: "now", message: "The core has no clock." },
      ],
      "no-restricted-syntax": [
        "error",
        {
          selector: ":matches(NewExpression, CallExpression)[callee.name='Date'][arguments.length=0]",
          message: "The core has no clock.",
        },
      ],
    },
  },
];
