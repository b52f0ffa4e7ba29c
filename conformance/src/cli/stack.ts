import { existsSync, readFileSync } from 'node:fs'
import { SourceMap, type SourceMapPayload } from 'node:module'
import { dirname, resolve } from 'node:path'

const BUNDLE_PLACE = /(?:file|http):\/\/\S*\/bundle\.m?js:(\d+):(\d+)/

/** Gives a stack's frames with their places in the source, or nothing if there is no source map. */
export type Trace = (stack: string | undefined) => string | undefined

export function tracerFor(bundle: string): Trace {
  const file = `${bundle}.map`
  if (!existsSync(file)) return () => undefined
  let map: SourceMap | undefined

  const locate = (place: string, line: string, column: string): string => {
    map ??= new SourceMap(JSON.parse(readFileSync(file, 'utf8')) as SourceMapPayload)
    const origin = map.findOrigin(Number(line), Number(column))
    if (!('fileName' in origin)) return place
    return `${resolve(dirname(bundle), origin.fileName)}:${origin.lineNumber}:${origin.columnNumber}`
  }

  // The other frames are those of jsdom, Node or Playwright, which only called the bundle.
  return (stack = '') =>
    stack
      .split('\n')
      .filter((line) => /^\s+at /.test(line) && BUNDLE_PLACE.test(line))
      .map((frame) => frame.trim().replace(BUNDLE_PLACE, locate))
      .join('\n') || undefined
}
