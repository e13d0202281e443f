/** Lays a self-contained page out in a hidden window, with scripts off, and prints it or makes a PDF of it. */
import { randomUUID } from "node:crypto";
import { BrowserWindow, session, type WebContents } from "electron";
import { NO_SCRIPT_POLICY, notFound, pageResponse, SCHEME } from "../app/pages.ts";
import { SAFE_PREFERENCES } from "../app/security.ts";

const PARTITION = "printing";

const pages = new Map<string, string>();

async function withPage<Result>(
  html: string,
  parent: BrowserWindow | undefined,
  use: (page: WebContents) => Promise<Result>,
): Promise<Result> {
  const { protocol } = session.fromPartition(PARTITION);
  if (!protocol.isProtocolHandled(SCHEME)) {
    protocol.handle(SCHEME, ({ url }) => {
      const page = pages.get(url);
      return page === undefined ? notFound() : pageResponse(page, ".html", NO_SCRIPT_POLICY);
    });
  }
  const url = `${SCHEME}://print/${randomUUID()}`;
  const webPreferences = {
    ...SAFE_PREFERENCES,
    partition: PARTITION,
    javascript: false,
    // The report numbers its pages in CSS, which Electron 33 has but keeps switched off.
    enableBlinkFeatures: "PageMarginBoxes",
  };
  const window = new BrowserWindow({ show: false, parent, webPreferences });
  pages.set(url, html);
  try {
    await window.loadURL(url);
    return await use(window.webContents);
  } finally {
    pages.delete(url);
    if (!window.isDestroyed()) window.destroy();
  }
}

export function pdfOf(html: string): Promise<Uint8Array> {
  return withPage(html, undefined, (page) =>
    page.printToPDF({
      pageSize: "A4",
      preferCSSPageSize: true,
      printBackground: true,
      generateTaggedPDF: true,
      generateDocumentOutline: true,
    }),
  );
}

/** Shows the system's print dialog. Gives undefined where the user cancels. */
export function printPage(html: string, parent: BrowserWindow): Promise<null | undefined> {
  const pageSize = /@page\s*{[^}]*size:\s*letter/i.test(html) ? "Letter" : "A4";
  return withPage(html, parent, (page) => {
    return new Promise((resolve, reject) => {
      page.print({ pageSize, printBackground: true }, (printed, reason) => {
        if (printed) resolve(null);
        else if (/cancel/i.test(reason)) resolve(undefined);
        else reject(new Error(`Printing failed (${reason}). You can save a PDF and print that instead.`));
      });
    });
  });
}
