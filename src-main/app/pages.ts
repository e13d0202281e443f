/** The app's pages come from its own protocol, so that none has the powers of a file:// page. */
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { session } from "electron";

export const SCHEME = "echobound";
export const WINDOW_URL = `${SCHEME}://app/index.html`;

const RENDERER_FOLDER = new URL("../renderer/", import.meta.url);

/** Styles may be inline because the report is one self-contained page, and its preview inherits this policy. */
const PASSIVE_CONTENT = "style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self' data:";
export const NO_SCRIPT_POLICY = `default-src 'none'; ${PASSIVE_CONTENT}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
const WINDOW_POLICY = `${NO_SCRIPT_POLICY}; script-src 'self'`;

const MEDIA_TYPES: Partial<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

export const notFound = (): Response => new Response(null, { status: 404 });

export function pageResponse(body: string | Uint8Array, extension: string, policy: string): Response {
  const type = MEDIA_TYPES[extension] ?? "application/octet-stream";
  const headers = {
    "Content-Type": type,
    "Content-Security-Policy": policy,
    "X-Content-Type-Options": "nosniff",
  };
  return new Response(body as ConstructorParameters<typeof Response>[0], { headers });
}

export function serveRenderer(): void {
  session.defaultSession.protocol.handle(SCHEME, async (request) => {
    const { host, pathname } = new URL(request.url);
    const file = new URL(`.${pathname}`, RENDERER_FOLDER);
    if (host !== "app" || !file.href.startsWith(RENDERER_FOLDER.href)) return notFound();
    return readFile(file).then((bytes) => pageResponse(bytes, extname(pathname), WINDOW_POLICY), notFound);
  });
}
