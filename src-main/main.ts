import { app, dialog, Menu } from "electron";
import { readArguments, USAGE, type Launch } from "./app/arguments.ts";
import { lacksDisplay, rerunWithoutDisplay } from "./app/display.ts";
import { claimWindow } from "./app/launches.ts";
import { confinePages } from "./app/security.ts";
import { openWorkbench } from "./app/workbench.ts";
import { InputError, messageOf } from "../src-core/text/input-error.ts";
import { writePdf } from "./printing/pdf-command.ts";

/** The exit codes are those of the command line. */
function exitWithError(error: unknown): void {
  console.error(`echobound: ${messageOf(error)}`);
  app.exit(error instanceof InputError ? 2 : 1);
}

function start(launch: Launch): void {
  if (launch.mode === "help" || launch.mode === "version") {
    console.log(launch.mode === "help" ? USAGE : app.getVersion());
    return app.exit(0);
  }
  if (lacksDisplay()) {
    if (launch.mode === "pdf") return app.exit(rerunWithoutDisplay());
    throw new Error("There is no display to open a window on. --pdf needs none: see --help.");
  }

  confinePages();
  Menu.setApplicationMenu(null);
  if (launch.mode === "pdf") return void writePdf(launch).then(() => app.exit(0), exitWithError);

  const onLaterLaunch = claimWindow(launch.projectPath);
  if (!onLaterLaunch) return app.quit();
  // Awaiting this at the top level would hang an ES module.
  app
    .whenReady()
    .then(() => onLaterLaunch(openWorkbench(launch.projectPath)))
    .catch((error: unknown) => {
      // An app started from its icon has no terminal.
      dialog.showErrorBox(`${app.name} could not start.`, messageOf(error));
      exitWithError(error);
    });
}

try {
  start(readArguments(process.argv.slice(1), process.cwd(), process.defaultApp ? 1 : 0));
} catch (error) {
  exitWithError(error);
}
