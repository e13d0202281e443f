import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { InputError } from "../../../../src-core/text/input-error.ts";
import { readArguments } from "../../../../src-main/app/arguments.ts";

const folder = resolve("/studies");
const project = resolve(folder, "Высотомер 1.echobound");

test.each([
  [[], null],
  [["--no-sandbox", "--user-data-dir=/tmp/x", "-psn_0_1"], null],
  [["--no-sandbox", "Высотомер 1.echobound"], project],
  [[pathToFileURL(project).href], project],
])("%j opens the window on %s", (args, projectPath) => {
  expect(readArguments(args, folder)).toEqual({ mode: "window", projectPath });
});

test("the app's own folder, as `electron FOLDER` passes it, is not taken for a project", () => {
  expect(readArguments(["--inspect=0", "dist/app", project], folder, 1)).toEqual({
    mode: "window",
    projectPath: project,
  });
});

test.each([
  [["--pdf", "out.pdf", project], "A4"],
  [[project, "--paper", "letter", "--pdf=out.pdf"], "Letter"],
  [["--paper=A4", "--no-sandbox", "--pdf", "out.pdf", project], "A4"],
])("%j asks for a PDF on %s", (args, paper) => {
  const pdfPath = resolve(folder, "out.pdf");
  expect(readArguments(args, folder)).toEqual({ mode: "pdf", projectPath: project, pdfPath, paper });
});

test.each([
  [["--pdf"], /ending in \.pdf/],
  [["--pdf", project, "out.pdf"], /ending in \.pdf/],
  [["--pdf", "out.pdf"], /one project file, and got 0/],
  [["--pdf", "out.pdf", project, project], /one project file, and got 2/],
  [["--pdf", "out.pdf", "--paper", "a3", project], /--paper must be a4 or letter/],
  [["--paper", "a4", project], /--paper goes with --pdf/],
])("%j is refused", (args, message) => {
  expect(() => readArguments(args, folder)).toThrow(InputError);
  expect(() => readArguments(args, folder)).toThrow(message);
});
