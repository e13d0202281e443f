/** The arguments that each request may have. The window is not trusted to keep to its types. */
import * as z from "zod/mini";
import { checkProject } from "../../src-core/scenario/check.ts";
import type { Requests } from "./channels.ts";

const bytes = z.instanceof(Uint8Array) as z.ZodMiniType<Uint8Array>;
const printJob = z.strictObject({ html: z.string(), suggestedName: z.string() });

export const PAYLOADS: { [Channel in keyof Requests]: z.ZodMiniType<Parameters<Requests[Channel]>> } = {
  currentProject: z.tuple([]),
  projectEdited: z.tuple([z.int(), z.transform((project) => checkProject(project))]),
  faultChanged: z.tuple([z.int(), z.nullable(z.string())]),
  fileCommand: z.tuple([z.enum(["new", "open", "save", "saveAs"])]),
  openPath: z.tuple([z.string()]),
  // Each task checks its own request.
  runTask: z.tuple([z.int(), z.string(), z.unknown(), z.boolean()]),
  cancelTask: z.tuple([z.int()]),
  saveFile: z.tuple([z.strictObject({ suggestedName: z.string(), content: z.union([z.string(), bytes]) })]),
  savePdf: z.tuple([printJob]),
  print: z.tuple([printJob]),
  copyText: z.tuple([z.string()]),
  copyImage: z.tuple([bytes]),
  chooseEchoFile: z.tuple([]),
};
