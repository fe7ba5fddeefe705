import { transform } from 'esbuild';

// V8 checks an imported binding, a `var` and a declared function at each use, but compiles a `const` in as a constant.
// So a chunk is not left as an ES module. The source assigns to none of these twice.

const IMPORT = /^import (?:(.+) from )?"([^"]+)";$/gm;
const DYNAMIC_IMPORT = /\bimport\("\.\/([^"]+)\.js"\)(?:\.then\(\((\w+)\) => \2(\.\w+)\))?/g;
const EXPORT = /^export \{(.*)\};$/m;
const FUNCTION = /^((?:async )?function\*? )([\w$]+)\(/gm;

/** Turns one of the bundler's ES modules into a CommonJS file that exports a function. That returns the module's exports. */
export async function chunkAsFunction(module: string): Promise<string> {
  const aliases: string[] = [];
  const body = module
    .replace(IMPORT, (_, bindings: string | undefined, path: string) => importAsConstants(bindings, path))
    .replace(DYNAMIC_IMPORT, 'loadChunk("$1")$3')
    .replace(EXPORT, (_, list: string) => `return {${list.replace(/([\w$]+) as ([\w$]+)/g, '$2: $1')}};`)
    .replace(/^var ([\w$]+ = )/gm, 'const $1')
    .replace(FUNCTION, (_, keyword: string, name: string) => {
      aliases.push(`const ${name} = ${name}$;`);
      return `${keyword}${name}$(`;
    });
  // The parentheses have V8 compile the function at once, which saves it a second pass.
  const file = `"use strict";module.exports = (function (loadChunk, onFirstUse) {${aliases.join('')}\n${body}});`;
  // Parsing is much of what starting a server costs. Names stay, for stack traces.
  const { code } = await transform(file, {
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    target: 'node20',
  });
  return code;
}

function importAsConstants(bindings: string | undefined, path: string): string {
  const source = path.startsWith('./') ? `loadChunk("${path.slice(2).replace(/\.js$/, '')}")` : `require("${path}")`;
  if (bindings === undefined) return `${source};`;
  // A whole module of Node's, under one name, may come before the list in braces.
  const [, whole, list] = /^(?:\* as )?([\w$]+)?(?:, )?(\{.*\})?$/.exec(bindings) ?? [];
  const patterns = [whole, list?.replaceAll(' as ', ': ')].filter((pattern) => pattern !== undefined);
  return patterns.map((pattern) => `const ${pattern} = ${source};`).join('');
}
