/** The package has no types. This is the part that build/debian.ts uses. */
declare module "electron-installer-debian" {
  interface Installer {
    options: { depends: string[]; recommends: string[]; suggests: string[]; packagePaths: string[] };
    stagingDir: string;
    generateDefaults(): Promise<unknown>;
    generateOptions(): unknown;
    createStagingDir(): Promise<void>;
    createContents(): Promise<void>;
    createPackage(): Promise<void>;
    movePackage(): Promise<void>;
  }
  const debian: { Installer: new (options: Record<string, unknown>) => Installer };
  export default debian;
}
