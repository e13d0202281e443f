/** The package has no types. This is the part that build/debian.ts uses. */
declare module "electron-installer-debian" {
  class Installer {
    constructor(options: Record<string, unknown>);
    options: { depends: string[]; recommends: string[]; suggests: string[]; packagePaths: string[] };
    stagingDir: string;
    generateDefaults(): Promise<unknown>;
    generateOptions(): unknown;
    createStagingDir(): Promise<void>;
    createContents(): Promise<void>;
    createPackage(): Promise<void>;
    movePackage(): Promise<void>;
  }
  const debian: { Installer: typeof Installer };
  export default debian;
}
