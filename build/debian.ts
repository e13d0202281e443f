/** Makes the .deb from a packaged app, with nothing from GitHub. */
import { copyFileSync, cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import debian from "electron-installer-debian";
import { LINUX_NAME, PROJECT_MIME_TYPE } from "../electron.config.ts";
import manifest from "../package.json" with { type: "json" };
import type { PackagedApp } from "./packaging.ts";
import { RELEASE_FOLDER, ROOT } from "./paths.ts";
import { ensureSystemPackages } from "./system-packages.ts";

/** The library's own list lacks sound and fonts, and has a trash can and a tray that this app never uses. */
const DEPENDS = [
  "libgtk-3-0t64 | libgtk-3-0",
  "libasound2t64 | libasound2",
  "libnss3",
  "libgbm1",
  "shared-mime-info",
  "fonts-dejavu-core | fonts-noto-core | fonts-liberation",
];

export async function makeDeb({
  folder,
  productName,
  testBuild,
  electronVersion,
}: PackagedApp): Promise<string> {
  ensureSystemPackages(["fakeroot"]);
  // The library looks for these two beside the executable.
  copyFileSync(join(ROOT, "LICENSE"), join(folder, "LICENSE"));
  writeFileSync(join(folder, "version"), electronVersion);
  const icon = (name: string) => join(ROOT, "build", "icons", name);
  const arch = process.arch === "x64" ? "amd64" : process.arch;
  const fileName = `${LINUX_NAME}${testBuild ? "-test-build" : ""}_${manifest.version}_${arch}.deb`;

  const installer = new debian.Installer({
    src: folder,
    dest: RELEASE_FOLDER,
    rename: (dest: string) => join(dest, fileName),
    logger: () => {},
    name: LINUX_NAME,
    bin: LINUX_NAME,
    productName,
    // A tilde sorts first, so a release replaces the test build of its version.
    version: manifest.version + (testBuild ? "~test.build" : ""),
    arch,
    section: "science",
    description: "Compare the probing waveforms of a satellite radar altimeter",
    productDescription: `${productName}. ${manifest.description}`,
    icon: { "48x48": icon("48x48.png"), "256x256": icon("256x256.png"), scalable: icon("icon.svg") },
    mimeType: [PROJECT_MIME_TYPE],
    desktopTemplate: join(ROOT, "build", "linux", "desktop.ejs"),
    // xz is a quarter smaller, and takes minutes.
    compression: testBuild ? "gzip" : "xz",
  });
  await installer.generateDefaults();
  installer.generateOptions();
  Object.assign(installer.options, { depends: DEPENDS, recommends: [], suggests: [] });
  await installer.createStagingDir();
  await installer.createContents();
  // dpkg's triggers register the type once its file is here.
  const mimeFile = join(installer.stagingDir, "usr", "share", "mime", "packages", `${LINUX_NAME}.xml`);
  cpSync(join(ROOT, "build", "linux", "mime-type.xml"), mimeFile);
  await installer.createPackage();
  await installer.movePackage();
  return installer.options.packagePaths[0];
}
