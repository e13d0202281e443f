/** The window's end of IPC. The page gets these named operations, and no way to name a channel itself. */
import { contextBridge, ipcRenderer, webUtils } from "electron";
import type { EchoboundApi } from "../ipc/api.ts";
import type { Events, Opening, Requests } from "../ipc/channels.ts";

const request =
  <Channel extends keyof Requests>(channel: Channel) =>
  (...args: Parameters<Requests[Channel]>) =>
    ipcRenderer.invoke(channel, ...args) as ReturnType<Requests[Channel]>;

const event =
  <Channel extends keyof Events>(channel: Channel) =>
  (listener: (payload: Events[Channel]) => void) => {
    const relay = (_: unknown, payload: Events[Channel]) => listener(payload);
    ipcRenderer.on(channel, relay);
    return () => void ipcRenderer.off(channel, relay);
  };

let shownOpening = 0;

function noteOpening({ opening, ...opened }: Opening) {
  shownOpening = opening;
  return opened;
}

const api: EchoboundApi = {
  currentProject: () => request("currentProject")().then(noteOpening),
  projectEdited: (project) => request("projectEdited")(shownOpening, project),
  faultChanged: (message) => request("faultChanged")(shownOpening, message),
  fileCommand: request("fileCommand"),
  openDropped: (file) => request("openPath")(webUtils.getPathForFile(file as File)),
  pathOf: (file) => webUtils.getPathForFile(file as File),
  onProjectOpened: (listener) => event("projectOpened")((opening) => listener(noteOpening(opening))),
  onSaveState: event("saveState"),
  onCommand: event("command"),
  runTask: request("runTask") as EchoboundApi["runTask"],
  cancelTask: request("cancelTask"),
  onTaskProgress: event("taskProgress"),
  onTaskUpdate: event("taskUpdate"),
  saveFile: request("saveFile"),
  savePdf: request("savePdf"),
  print: request("print"),
  copyText: request("copyText"),
  copyImage: request("copyImage"),
  chooseEchoFile: request("chooseEchoFile"),
  openManual: request("openManual"),
};

contextBridge.exposeInMainWorld("echobound", api);
