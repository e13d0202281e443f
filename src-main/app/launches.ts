/** One window serves every launch: a later one hands over its project file and exits. */
import { app } from "electron";

type OnLaunch = (projectPath: string | null) => void;

/**
 * Must run before the app is ready. Gives null in a later launch, and in the first a function that subscribes
 * to the later ones, including any that came while the window was still being made.
 */
export function claimWindow(projectPath: string | null): ((listener: OnLaunch) => void) | null {
  // The path goes as data because Chromium reorders the arguments that it passes on.
  if (!app.requestSingleInstanceLock({ projectPath })) return null;
  const early: (string | null)[] = [];
  let onLaunch: OnLaunch = (path) => early.push(path);
  app.on("second-instance", (_event, _args, _folder, data) => {
    const path = (data as { projectPath?: unknown } | null)?.projectPath;
    onLaunch(typeof path === "string" ? path : null);
  });
  app.on("open-file", (event, path) => {
    event.preventDefault();
    onLaunch(path);
  });
  return (listener) => {
    onLaunch = listener;
    for (const path of early) listener(path);
  };
}
