// Node's type declarations leave WebAssembly out, so this file declares the little that we use.

export type WasmFunction = (...args: number[]) => number;
export type HostCallback = (...args: number[]) => unknown;
export type Imports = Record<string, Record<string, HostCallback>>;

export interface Module {
  readonly [Symbol.toStringTag]: 'WebAssembly.Module';
}

export interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

export interface Table {
  get(index: number): WasmFunction;
  set(index: number, code: WasmFunction): void;
  grow(slots: number): number;
}

declare const WebAssembly: {
  Module: {
    new (binary: ArrayBuffer | Uint8Array): Module;
    imports(module: Module): { module: string; name: string }[];
  };
  Instance: new <Exports>(module: Module, imports: Imports) => { readonly exports: Exports };
};

export function compile(binary: ArrayBuffer | Uint8Array): Module {
  if (typeof WebAssembly === 'undefined')
    throw new Error('Lua needs WebAssembly, which this Node process has turned off');
  return new WebAssembly.Module(binary);
}

/** `provide` gives the function for each name that the module imports. */
export function instantiate<Exports extends object>(module: Module, provide: (name: string) => HostCallback): Exports {
  const imports: Imports = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module)) {
    imports[from] ??= {};
    imports[from][name] = provide(name);
  }
  // V8 would look an export up in a dictionary at each call, but it treats the members of a prototype as constants.
  return Object.create({ ...new WebAssembly.Instance<Exports>(module, imports).exports });
}

/**
 * A function table holds only wasm functions. The returned adapter wraps a callback as one, by way of a tiny module
 * that imports the callback and exports it again.
 */
export function createAdapter(parameters: number, results: number): (callback: HostCallback) => WasmFunction {
  const integers = (count: number): number[] => [count, ...new Array<number>(count).fill(0x7f)];
  const sectionOfOne = (id: number, entry: number[]): number[] => [id, entry.length + 1, 1, ...entry];
  const name = [1, 'f'.charCodeAt(0)];
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = sectionOfOne(1, [0x60, ...integers(parameters), ...integers(results)]);
  const imports = sectionOfOne(2, [...name, ...name, 0, 0]);
  const exports = sectionOfOne(7, [...name, 0, 0]);
  const module = compile(Uint8Array.from([...header, ...types, ...imports, ...exports]));
  return (callback) => instantiate<{ f: WasmFunction }>(module, () => callback).f;
}
