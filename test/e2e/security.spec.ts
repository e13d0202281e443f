import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, test } from "./app.ts";
import { settled } from "./workbench.ts";

test("the page is sandboxed, and has no scripts, permissions, windows or network beyond its own", async ({
  app,
}) => {
  const { page, electron } = app;
  await settled(page);
  expect(app.errors).toEqual([]);
  const requests = [];
  const server = createServer((request, response) => response.end(void requests.push(request.url)));
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;

  const preferences = await electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });

  const seen = await page.evaluate(async (url) => {
    document.body.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
    setTimeout("window.ran = true");
    return {
      node: [typeof require, typeof process],
      fetched: await fetch(url).then(Boolean, () => false),
      opened: window.open(url),
      notifications: await Notification.requestPermission(),
      ran: await new Promise((resolve) => setTimeout(() => resolve("ran" in window), 100)),
    };
  }, url);
  expect(seen).toEqual({
    node: ["undefined", "undefined"],
    fetched: false,
    opened: null,
    notifications: "denied",
    ran: false,
  });

  // The session refuses the network too, where no page's policy applies.
  const viaSession = await electron.evaluate(
    ({ session }, url) => session.defaultSession.fetch(url).then(() => "fetched", String),
    url,
  );
  expect(viaSession).toMatch(/ERR_BLOCKED_BY_CLIENT/);

  await app.dialogs.answerSave(join(app.folder, "page.pdf"));
  const html = `<img src="${url}image"><script>location = "${url}script"</script>`;
  const saved = await page.evaluate(
    (html) => window.echobound.savePdf({ html, suggestedName: "page" }),
    html,
  );
  expect(saved.status).toBe("done");

  const navigation = await electron.evaluate(({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    void webContents.executeJavaScript(`location = "${url}"`);
    return new Promise((resolve) =>
      webContents.once("will-frame-navigate", (event) => resolve(event.defaultPrevented)),
    );
  }, url);
  expect(navigation).toBe(true);

  await fetch(`${url}control`);
  expect(requests).toEqual(["/control"]);
  server.close();
});

test("requests are refused when malformed, or from another window", async ({ app }) => {
  const answers = await app.page.evaluate(async () => {
    const api = window.echobound;
    const { project } = await api.currentProject();
    const asked = [
      api.fileCommand("erase"),
      api.copyText(42),
      api.saveFile({ suggestedName: "a.txt", content: "a", path: "b.txt" }),
      api.projectEdited({ ...project, scenarios: [] }),
      api.runTask(-1, "toString", {}, false),
      api.runTask(-2, "study", { scenario: { ...project.scenarios[0], q0Db: "loud" } }, false),
    ];
    return Promise.all(
      asked.map((answer) => answer.catch((error) => error).then((outcome) => outcome?.message)),
    );
  });
  const reasons = [/malformed/, /malformed/, /malformed/, /scenarios/, /no task named/, /q0Db/];
  expect(answers).toEqual(reasons.map((reason) => expect.stringMatching(reason)));
  expect(await app.title()).not.toContain("•");

  const stranger = await app.electron.evaluate(async ({ app, BrowserWindow }) => {
    const url = BrowserWindow.getAllWindows()[0].webContents.getURL();
    const webPreferences = { preload: `${app.getAppPath()}/preload/preload.cjs` };
    const other = new BrowserWindow({ show: false, webPreferences });
    await other.loadURL(url);
    return other.webContents.executeJavaScript("window.echobound.currentProject().catch(String)");
  });
  expect(stranger).toMatch(/did not come from the app's window/);
});
