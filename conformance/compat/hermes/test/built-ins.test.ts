import { join } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import { AbortController } from 'abort-controller'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { alias } from '../../../../scripts/tooling/sources.ts'

/** The globals of ES2020 that Hermes has. */
const KEPT = `Array ArrayBuffer BigInt Boolean DataView Date Error EvalError
  Float32Array Float64Array Function Infinity Int16Array Int32Array Int8Array JSON Map
  Math NaN Number Object Promise Proxy RangeError ReferenceError Reflect RegExp Set
  String Symbol SyntaxError TypeError URIError Uint16Array Uint32Array Uint8Array
  Uint8ClampedArray WeakMap WeakSet decodeURI decodeURIComponent encodeURI
  encodeURIComponent globalThis isFinite isNaN parseFloat parseInt undefined`.split(/\s+/)

/** The methods that came after ES2020, but for `Object.hasOwn` and `replaceAll`. */
const REMOVED = {
  Array: 'fromAsync',
  'Array.prototype': 'at findLast findLastIndex toReversed toSorted toSpliced with',
  Error: 'isError',
  'Iterator.prototype': 'drop every filter find flatMap forEach map reduce some take toArray',
  JSON: 'isRawJSON rawJSON',
  Map: 'groupBy',
  Object: 'groupBy',
  Promise: 'any try withResolvers',
  RegExp: 'escape',
  'Set.prototype':
    'difference intersection isDisjointFrom isSubsetOf isSupersetOf symmetricDifference union',
  'String.prototype': 'at isWellFormed toWellFormed',
}

/** Runs a script with React Native's globals and no newer built-in. Gives what it logs first. */
function runBare(script, removed = REMOVED) {
  const context = createContext()
  for (const [owner, names] of Object.entries(removed)) {
    for (const name of names.split(' ')) runInContext(`delete ${owner}.${name}`, context)
  }
  for (const name of runInContext('Object.getOwnPropertyNames(globalThis)', context)) {
    if (!KEPT.includes(name)) runInContext(`delete globalThis.${name}`, context)
  }
  return new Promise((resolve, reject) => {
    const complain = (message) =>
      /react-test-renderer is deprecated/.test(message) || reject(message)
    Object.assign(context, {
      setTimeout,
      clearTimeout,
      // React Native's is this package, whose signals have no `reason` or `throwIfAborted`.
      AbortController,
      navigator: { product: 'ReactNative' },
      console: { log: (text) => resolve(JSON.parse(text)), warn: complain, error: complain },
    })
    runInContext(`globalThis.window = globalThis.global = globalThis; ${script}`, context)
  })
}

async function bundleApp(mode) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias, dedupe: ['react'] },
    root: join(import.meta.dirname, '..'),
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: join(import.meta.dirname, 'app.js'), output: { format: 'iife' } },
      modulePreload: false,
    },
  })
  return output[0].code
}

test.each(['development', 'production'])(
  'the package runs in %s with only the built-ins that it asks for',
  async (mode) => {
    const script = await bundleApp(mode)
    expect(await runBare(script)).toEqual({
      composing: ['2 edited', 'first'],
      middleware: ['refused', 1, 5],
      serializing: [5, '</script>', 'a'],
      merging: [['row 1', 'row 2', 'row 3'], ['row 1']],
      failing: [['unreadable', 'SyntaxError'], 1],
      waiting: [
        'b',
        true,
        'idle',
        ['row 1', 'row 2'],
        ['TypeError', 'saved', 'row 2'],
        'AbortError',
      ],
      react: ['1 row 1 scoped', '2,1 row 2 scoped'],
    })
    // Otherwise the built-ins might not have been removed at all.
    await expect(runBare(script, { ...REMOVED, Object: 'hasOwn' })).rejects.toThrow(/hasOwn/)
  },
  60_000,
)
