/** A window on one self-contained page, with scripts off. */
import { randomUUID } from "node:crypto";
import { BrowserWindow, session, type BrowserWindowConstructorOptions } from "electron";
import { NO_SCRIPT_POLICY, notFound, pageResponse, SCHEME } from "./pages.ts";
import { SAFE_PREFERENCES } from "./security.ts";

const PARTITION = "passive";

const pages = new Map<string, Response>();

export async function openPassivePage(
  content: string,
  extension: string,
  options: BrowserWindowConstructorOptions,
): Promise<BrowserWindow> {
  const { protocol } = session.fromPartition(PARTITION);
  if (!protocol.isProtocolHandled(SCHEME)) protocol.handle(SCHEME, ({ url }) => pages.get(url) ?? notFound());
  const url = `${SCHEME}://passive/${randomUUID()}`;
  const webPreferences = {
    ...SAFE_PREFERENCES,
    partition: PARTITION,
    javascript: false,
    // The report numbers its pages in CSS, which Electron 33 has but keeps switched off.
    enableBlinkFeatures: "PageMarginBoxes",
  };
  const window = new BrowserWindow({ ...options, webPreferences });
  window.removeMenu();
  pages.set(url, pageResponse(content, extension, NO_SCRIPT_POLICY));
  try {
    await window.loadURL(url);
    return window;
  } catch (error) {
    if (!window.isDestroyed()) window.destroy();
    throw error;
  } finally {
    pages.delete(url);
  }
}
