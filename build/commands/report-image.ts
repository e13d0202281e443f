/** Makes docs/images/report.png: page one of the PDF that the real app writes for the paper's study. */
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildParts } from "../bundles.ts";
import { ROOT } from "../paths.ts";
import { run } from "../processes.ts";
import { runtimeAtHand, unpackagedApp } from "../runtime.ts";

const DOTS_PER_INCH = "130";

await buildParts(["app"]);
const { executable, args } = unpackagedApp(await runtimeAtHand());
const images = join(ROOT, "docs", "images");
const scratch = mkdtempSync(join(tmpdir(), "echobound-"));
try {
  const pdf = join(scratch, "report.pdf");
  run(executable, [
    ...args,
    `--user-data-dir=${scratch}`,
    "--pdf",
    pdf,
    join(ROOT, "examples", "paper.echobound"),
  ]);
  mkdirSync(images, { recursive: true });
  run("pdftocairo", ["-png", "-singlefile", "-r", DOTS_PER_INCH, pdf, join(images, "report")]);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
