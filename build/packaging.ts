/** Packs dist/app and an Electron into an application, with electron-builder. */
import { join } from "node:path";
import { build, DIR_TARGET, Platform, type Configuration } from "electron-builder";
import config, { LINUX_NAME, RELEASE_FUSES } from "../electron.config.ts";
import { RELEASE_FOLDER, ROOT } from "./paths.ts";
import type { Runtime } from "./runtime.ts";
import { SPARE_FOLDER, SPARE_VERSION } from "./spare-runtime.ts";

export interface PackagedApp {
  productName: string;
  testBuild: boolean;
  electronVersion: string;
  folder: string;
  executable: string;
  /** Those that electron-builder made. */
  installers: string[];
}

export interface PackageOrder {
  runtime: Runtime;
  /** Playwright needs the inspector, which a release has fused off. */
  forPlaywright: boolean;
}

export function configurationFor({
  runtime,
  forPlaywright,
}: PackageOrder): Configuration & Pick<PackagedApp, "productName" | "electronVersion"> {
  const testBuild = runtime === "spare" || forPlaywright;
  const productName = `${config.productName}${testBuild ? " (test build)" : ""}`;
  return {
    ...config,
    productName,
    extraMetadata: { productName },
    ...(runtime === "spare" && { electronDist: SPARE_FOLDER, electronVersion: SPARE_VERSION }),
    ...(forPlaywright && {
      directories: { ...config.directories, output: join(RELEASE_FOLDER, "test-build") },
      electronFuses: { ...RELEASE_FUSES, enableNodeCliInspectArguments: true },
      mac: { ...config.mac, identity: null },
    }),
  };
}

export async function packageApp(order: PackageOrder): Promise<PackagedApp> {
  const configuration = configurationFor(order);
  const { productName, electronVersion } = configuration;
  const testBuild = productName !== config.productName;
  let folder = "";
  let fileName = "";
  const installers = await build({
    projectDir: ROOT,
    publish: "never",
    targets: Platform.current().createTarget(testBuild ? DIR_TARGET : null),
    config: {
      ...configuration,
      afterPack({ appOutDir, packager }) {
        folder = appOutDir;
        fileName = packager.appInfo.productFilename;
      },
    },
  });
  const executables: Partial<Record<string, string>> = {
    darwin: `${fileName}.app/Contents/MacOS/${fileName}`,
    win32: `${fileName}.exe`,
  };
  const executable = join(folder, executables[process.platform] ?? LINUX_NAME);
  return { productName, testBuild, electronVersion, folder, executable, installers };
}
