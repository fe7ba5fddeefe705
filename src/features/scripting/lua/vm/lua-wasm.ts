import { Buffer } from '../../../../core/bytes/buffer.ts';
import { withWords } from '../../../../core/bytes/word-buffer.ts';
import type { LuaCApi, Pointer } from './c-api.ts';
import { compile, createAdapter, type HostCallback, instantiate, type WasmFunction } from './web-assembly.ts';

// Lua 5.1 runs as WebAssembly, built by Emscripten for the `wasmoon-lua5.1` package. We use only the wasm file, and
// supply its imports here. Three layers sit on it: `LuaWasm` (memory and callbacks), `LuaValueStack` (direct access to
// Lua's stack) and `Lua` (the rest of the C API).
//
// Each instance has one linear memory that holds the C stack, the `malloc` heap with all Lua values, and a scratch area
// for passing strings. A `Pointer` is a byte offset into that memory.
//
// - The memory grows up to `script-memory-limit` and never shrinks. Growing detaches every JavaScript view of it, so
//   read `heap`, `words` and `doubles` again after any call that may allocate. Pointers stay valid.
// - Lua raises errors with `longjmp`, which here is a JavaScript exception that only `invoke` may catch. Any other
//   exception that passes through the wasm skips Lua's cleanup, so the instance must then be discarded.
// - Imports for files, clocks and the process throw. A script can reach only the callbacks that we add.

export const SCRATCH_BYTES = 16 * 1024;
const PAGE_BYTES = 64 * 1024;
/** Thrown through the wasm to implement C's `longjmp`. */
const LONG_JUMP = Symbol('longjmp');

/** One instance of the Lua wasm, with its own memory. */
export class LuaWasm {
  readonly api: LuaCApi;
  /** An area of `SCRATCH_BYTES` for passing values into and out of Lua. */
  readonly scratch: Pointer;
  /** Views of the whole memory. Any call that allocates may replace them and leave the old views empty. */
  heap: Buffer;
  words: Int32Array;
  doubles: Float64Array;
  /** Set when an allocation fails because the memory cannot grow. */
  hasHitLimit = false;
  private readonly memoryLimit: () => number;
  private readonly formerHeaps = new WeakSet<Buffer>();
  private readonly constants = new Map<string, Pointer>();
  private readonly functions: WasmFunction[] = [];
  private readonly adaptFunction = createAdapter(1, 1);

  constructor(binary: ArrayBuffer | Uint8Array, memoryLimit: () => number) {
    const provided: Record<string, HostCallback> = {
      invoke_vii: (code, first, second) => this.invoke(code, first, second),
      _emscripten_throw_longjmp: () => {
        throw LONG_JUMP;
      },
      emscripten_memcpy_js: (to, from, length) => void this.heap.copyWithin(to, from, from + length),
      emscripten_resize_heap: (bytes) => this.growTo(bytes >>> 0),
      environ_sizes_get: (count, size) => {
        this.words[count >> 2] = this.words[size >> 2] = 0;
      },
      environ_get: () => 0,
    };
    this.memoryLimit = memoryLimit;
    this.api = instantiate<LuaCApi>(compile(binary), (name) => provided[name] ?? withheld(name));
    [this.heap, this.words, this.doubles] = viewsOf(this.api.memory.buffer);
    this.api.emscripten_stack_init();
    this.api.__wasm_call_ctors();
    this.scratch = this.api.malloc(SCRATCH_BYTES);
  }

  /** Whether the buffer is a current or former view of this memory, so that offsets into it are pointers. */
  isHeap(buffer: Buffer): boolean {
    return buffer === this.heap || (buffer.length === 0 && this.formerHeaps.has(buffer));
  }

  /** A C string that is never freed, so the text must not come from a script. */
  constant(text: string): Pointer {
    let pointer = this.constants.get(text);
    if (pointer === undefined) {
      pointer = this.api.malloc(text.length + 1);
      if (pointer === 0) throw new Error('not enough memory');
      this.heap.write(`${text}\0`, pointer, 'latin1');
      this.constants.set(text, pointer);
    }
    return pointer;
  }

  readCString(pointer: Pointer): string {
    return this.heap.toString('latin1', pointer, this.heap.indexOf(0, pointer));
  }

  /** Makes a `lua_CFunction`. It is never freed. */
  addFunction(callback: (state: Pointer) => number): Pointer {
    return this.addToTable(this.adaptFunction(callback));
  }

  /** Makes a `lua_Hook`. */
  addHook(callback: (state: Pointer) => void): Pointer {
    return this.addToTable(createAdapter(2, 0)(callback));
  }

  functionAt(pointer: Pointer): WasmFunction {
    this.functions[pointer] ??= this.api.__indirect_function_table.get(pointer);
    return this.functions[pointer];
  }

  private addToTable(code: WasmFunction): Pointer {
    const table = this.api.__indirect_function_table;
    const pointer = table.grow(1);
    table.set(pointer, code);
    return pointer;
  }

  /** Emscripten routes calls made under a `setjmp` through here, so that a `longjmp` can be caught. */
  private invoke(code: Pointer, first: number, second: number): void {
    const top = this.api.stackSave();
    try {
      this.functionAt(code)(first, second);
    } catch (thrown) {
      if (thrown !== LONG_JUMP) throw thrown;
      this.api.stackRestore(top);
      this.api.setThrew(1, 0);
    }
  }

  private growTo(neededBytes: number): boolean {
    const limit = this.memoryLimit();
    const bytes = Math.min(Math.max(neededBytes, this.heap.length * 1.5), limit);
    if (neededBytes > limit || !this.grow(Math.ceil((bytes - this.heap.length) / PAGE_BYTES))) {
      this.hasHitLimit = true;
      return false;
    }
    this.formerHeaps.add(this.heap);
    [this.heap, this.words, this.doubles] = viewsOf(this.api.memory.buffer);
    return true;
  }

  private grow(pages: number): boolean {
    try {
      this.api.memory.grow(pages);
      return true;
    } catch {
      return false;
    }
  }
}

function viewsOf(memory: ArrayBuffer): [Buffer, Int32Array, Float64Array] {
  return [withWords(Buffer.from(memory)), new Int32Array(memory), new Float64Array(memory)];
}

/** Replaces an import for files, clocks or the process. That includes `exit`, which Lua calls for an uncaught error. */
function withheld(name: string): HostCallback {
  return () => {
    throw new Error(`the interpreter stopped at a call of '${name}'`);
  };
}
