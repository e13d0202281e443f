/** Makes the .deb from a packaged app, with dpkg-deb alone. */
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { LINUX_NAME, PROJECT_MIME_TYPE } from "../electron.config.ts";
import manifest from "../package.json" with { type: "json" };
import type { PackagedApp } from "./packaging.ts";
import { RELEASE_FOLDER, ROOT } from "./paths.ts";
import { run } from "./processes.ts";

const DEPENDS = [
  "libgtk-3-0t64 | libgtk-3-0",
  "libasound2t64 | libasound2",
  "libnss3",
  "libgbm1",
  "shared-mime-info",
  "fonts-dejavu-core | fonts-noto-core | fonts-liberation",
];

const SUMMARY = "Compare the probing waveforms of a satellite radar altimeter";

/** Places under /usr/share, and their sources. dpkg's triggers register the icons and the file type. */
const SHARED_FILES = {
  [`doc/${LINUX_NAME}/copyright`]: "LICENSE",
  [`icons/hicolor/48x48/apps/${LINUX_NAME}.png`]: "build/icons/48x48.png",
  [`icons/hicolor/256x256/apps/${LINUX_NAME}.png`]: "build/icons/256x256.png",
  [`icons/hicolor/scalable/apps/${LINUX_NAME}.svg`]: "build/icons/icon.svg",
  [`mime/packages/${LINUX_NAME}.xml`]: "build/linux/mime-type.xml",
};

const desktopEntry = (productName: string) => `[Desktop Entry]
Type=Application
Name=${productName}
GenericName=Radar altimeter waveform designer
Comment=${SUMMARY}
Exec=${LINUX_NAME} %f
Icon=${LINUX_NAME}
Terminal=false
StartupNotify=true
StartupWMClass=${LINUX_NAME}
Categories=Science;Engineering;
Keywords=radar;altimeter;waveform;
MimeType=${PROJECT_MIME_TYPE};
`;

export function makeDeb({ folder, productName, testBuild }: PackagedApp): string {
  const root = join(RELEASE_FOLDER, "deb");
  const place = (path: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  rmSync(root, { recursive: true, force: true });
  cpSync(folder, place(`usr/lib/${LINUX_NAME}`), { recursive: true });
  symlinkSync(`../lib/${LINUX_NAME}/${LINUX_NAME}`, place(`usr/bin/${LINUX_NAME}`));
  for (const [path, source] of Object.entries(SHARED_FILES))
    cpSync(join(ROOT, source), place(`usr/share/${path}`));
  writeFileSync(place(`usr/share/applications/${LINUX_NAME}.desktop`), desktopEntry(productName));

  const arch = process.arch === "x64" ? "amd64" : process.arch;
  const control = [
    `Package: ${LINUX_NAME}`,
    // A tilde sorts first, so a release replaces the test build of its version.
    `Version: ${manifest.version}${testBuild ? "~test.build" : ""}`,
    `Architecture: ${arch}`,
    `Maintainer: ${manifest.author}`,
    `Installed-Size: ${parseInt(execFileSync("du", ["-sk", root], { encoding: "utf8" }))}`,
    `Depends: ${DEPENDS.join(", ")}`,
    "Section: science",
    "Priority: optional",
    `Description: ${SUMMARY}\n ${productName}. ${manifest.description}\n`,
  ];
  writeFileSync(place("DEBIAN/control"), control.join("\n"));
  // Whatever the builder's umask, all users must be able to run it.
  run("chmod", ["-R", "u=rwX,go=rX,a-s", root]);
  // Where user namespaces are restricted, Chromium's sandbox needs its helper to be set-uid root.
  chmodSync(join(root, "usr/lib", LINUX_NAME, "chrome-sandbox"), 0o4755);

  const deb = join(
    RELEASE_FOLDER,
    `${LINUX_NAME}${testBuild ? "-test-build" : ""}_${manifest.version}_${arch}.deb`,
  );
  // xz is a quarter smaller, and takes minutes.
  run("dpkg-deb", ["--root-owner-group", testBuild ? "-Zgzip" : "-Zxz", "--build", root, deb]);
  rmSync(root, { recursive: true });
  return deb;
}
