import type { Bundle } from './bundlers.ts'

/** A file belongs to the first feature that matches it. */
const FEATURES: [string, RegExp][] = [
  ['Store: middleware chain, plugins, selector subscriptions', /src\/(store|commits|plugins)\.js/],
  ['Batches, ordered delivery and the end of write loops', /src\/notifier\.js/],
  ['Checks of arguments, and error names', /src\/(errors|shapes)\.js/],
  ['Reducers', /src\/(getters\/reducer|dispatch|partial)\.js/],
  ['Cached getters', /src\/getters\//],
  ['Deep comparison of selections', /src\/(equality|adapter\/selection)\.js/],
  ['`create` and its handle', /src\/(adapter\/(handle|hook)|create)\.js/],
  ['The hook, its shared subscription and server state', /src\/(adapter\/|server\/|bind\.js)/],
]

/** Shares out a bundle's gzipped size in proportion to each feature's minified code. */
export function bytesByFeature({ files, gzipped }: Bundle): Record<string, number> {
  const total = Object.values(files).reduce((sum, bytes) => sum + bytes)
  const shares = Object.fromEntries(FEATURES.map(([name]) => [name, 0]))
  for (const [file, bytes] of Object.entries(files)) {
    const [name] = FEATURES.find(([, pattern]) => pattern.test(file)) ?? []
    if (!name)
      throw new Error(`${file} belongs to no feature. Add it in bench/src/size/features.ts.`)
    shares[name]! += (gzipped * bytes) / total
  }
  return Object.fromEntries(
    Object.entries(shares).map(([name, bytes]) => [name, Math.round(bytes)]),
  )
}
