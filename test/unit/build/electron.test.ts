/** Electron's own installer, in a copy of its package, against a mirror on this machine. */
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { copyFileSync, existsSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import manifest from "../../../package.json";
import { scratchFolder } from "../../cli/echobound.ts";

const RUNTIME = new URL("../../../build/runtime.ts", import.meta.url).href;
const ZIP_NAME = `electron-v${manifest.devDependencies.electron}-${process.platform}-${process.arch}.zip`;
const EMPTY_ZIP = Buffer.concat([Buffer.from("PK\x05\x06"), Buffer.alloc(18)]);

async function serve(status: number, body = Buffer.alloc(0)) {
  const server = createServer((_request, response) => response.writeHead(status).end(body));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { server, url: `http://127.0.0.1:${server.address().port}/` };
}

async function install(mirror: string, settings = {}) {
  const folder = scratchFolder();
  for (const file of ["install.js", "package.json"])
    copyFileSync(join("node_modules/electron", file), join(folder, file));
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  const checksums = { [ZIP_NAME]: createHash("sha256").update(EMPTY_ZIP).digest("hex") };
  writeFileSync(join(folder, "checksums.json"), JSON.stringify(checksums));
  const inherited = Object.entries(process.env).filter(([name]) => !/proxy|electron/i.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    ELECTRON_MIRROR: mirror,
    electron_config_cache: folder,
    ...settings,
  };
  // In a process of its own, since it would hold up the mirror in this one.
  const script = `console.log((await import(${JSON.stringify(RUNTIME)})).installElectron(${JSON.stringify(folder)}))`;
  const args = ["--import", "tsx", "--input-type=module", "-e", script];
  return { folder, failure: (await promisify(execFile)(process.execPath, args, { env })).stdout };
}

test("a host that does not answer is named, with the reason", async () => {
  const { server, url } = await serve(200);
  await once(server.close(), "close");
  expect((await install(url)).failure).toContain(
    `${new URL(url).host} could not be reached: connect ECONNREFUSED`,
  );
});

test.each([
  ["missing", 404, /404 \(Not Found\)/],
  ["damaged", 200, /did not match expected checksum/],
])("a %s download is reported as that", async (_, status, cause) => {
  expect((await install((await serve(status)).url)).failure).toMatch(cause);
});

test("a download that unpacks, but leaves no program, is not blamed on the network", async () => {
  const { folder, failure } = await install((await serve(200, EMPTY_ZIP)).url);
  expect(failure).toContain("status 0, and left no program");
  expect(existsSync(join(folder, "path.txt"))).toBe(true);
});

test("the proxy of the environment is used, and its refusal reported", async () => {
  const [mirror, proxy] = [await serve(404), await serve(407)];
  proxy.server.on("connect", (_request, socket) => socket.end("HTTP/1.1 407 Who are you\r\n\r\n"));
  expect((await install(mirror.url, { HTTP_PROXY: proxy.url })).failure).toMatch(/Proxy .*407/);
});
