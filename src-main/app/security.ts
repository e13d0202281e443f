/** No page navigates, opens a window, gets a permission or reaches the network. */
import { app, protocol, type Session, type WebContents, type WebPreferences } from "electron";
import { SCHEME } from "./pages.ts";

export const SAFE_PREFERENCES: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  // Its dictionaries would be downloaded.
  spellcheck: false,
};

const LOCAL_PROTOCOLS = [`${SCHEME}:`, "data:", "blob:", "devtools:"];

function confineSession(session: Session): void {
  session.setPermissionRequestHandler((_page, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.setDevicePermissionHandler(() => false);
  session.setSpellCheckerEnabled(false);
  if (process.platform !== "darwin") session.setSpellCheckerLanguages([]);
  session.on("will-download", (event) => event.preventDefault());
  session.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !LOCAL_PROTOCOLS.some((local) => url.startsWith(local)) }),
  );
}

function confinePage(page: WebContents): void {
  page.on("will-frame-navigate", (event) => {
    if (event.url !== "about:srcdoc") event.preventDefault();
  });
  page.on("will-attach-webview", (event) => event.preventDefault());
  page.setWindowOpenHandler(() => ({ action: "deny" }));
  page.setWebRTCIPHandlingPolicy("disable_non_proxied_udp");
}

/** Must run before the app is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  // This also stops what Chromium would look up by itself, outside any page.
  app.commandLine.appendSwitch("host-resolver-rules", "MAP * ~NOTFOUND");
  app.on("session-created", confineSession);
  app.on("web-contents-created", (_event, page) => confinePage(page));
}
