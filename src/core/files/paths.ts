/** How a file system spells paths. Each function does what the one of that name in `node:path` does. */
export interface Paths {
  readonly sep: string;
  /** A result that is still relative starts from the working folder. */
  readonly resolve: (...paths: string[]) => string;
  readonly join: (...paths: string[]) => string;
  readonly dirname: (path: string) => string;
  readonly extname: (path: string) => string;
  readonly isAbsolute: (path: string) => boolean;
  /** `root` is empty for a relative path. */
  readonly parse: (path: string) => { readonly root: string };
}
