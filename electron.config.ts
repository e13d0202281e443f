/** For electron-builder. `npm run dist` drives it; see build/packaging.ts. */
import type { Configuration } from "electron-builder";
import manifest from "./package.json" with { type: "json" };

export const PROJECT_MIME_TYPE = "application/x-echobound-project";

/** On Linux, `echobound` is the command line. */
export const LINUX_NAME = "echobound-desktop";

export const RELEASE_FUSES = {
  runAsNode: false,
  enableCookieEncryption: false,
  enableNodeOptionsEnvironmentVariable: false,
  enableNodeCliInspectArguments: false,
  enableEmbeddedAsarIntegrityValidation: true,
  onlyLoadAppFromAsar: true,
  grantFileProtocolExtraPrivileges: false,
  // Flipping a fuse breaks the signature, without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true,
};

export default {
  appId: "app.echobound.desktop",
  productName: manifest.productName,
  copyright: `Copyright © 2026 ${manifest.author}`,
  electronVersion: manifest.devDependencies.electron,
  directories: { app: "dist/app", output: "release", buildResources: "build/icons" },
  artifactName: "${name}-${version}-${os}-${arch}.${ext}",
  icon: "build/icons/1024x1024.png",
  asar: true,
  extraResources: ["LICENSE"],
  // The bundles need no packages, so there are none to collect.
  beforeBuild: () => Promise.resolve(false),
  electronLanguages: ["en", "en-US"],
  electronFuses: RELEASE_FUSES,
  publish: null,
  fileAssociations: [
    {
      ext: "echobound",
      name: "Echobound project",
      description: "Echobound project",
      mimeType: PROJECT_MIME_TYPE,
      role: "Editor",
    },
  ],
  // The .deb is made by build/debian.ts, as electron-builder's own needs tools from GitHub.
  linux: {
    target: "AppImage",
    executableName: LINUX_NAME,
    syncDesktopName: true,
    category: "Science;Engineering",
  },
  // The default toolset's AppImage needs libfuse2, and its menu entry turns the sandbox off.
  toolsets: { appimage: "1.0.3" },
  win: { target: "nsis" },
  // File associations work only in an installation for all users.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
  mac: {
    target: { target: "dmg", arch: ["arm64", "x64"] },
    minimumSystemVersion: "13.0",
    category: "public.app-category.productivity",
  },
} satisfies Configuration;
