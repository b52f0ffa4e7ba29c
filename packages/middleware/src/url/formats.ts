import { attempt } from '../shared/attempt.ts'
import { isEqual } from 'keelstate/plugin'
import { logErrors } from '../shared/log-errors.ts'
import { expectOption } from '../shared/options.ts'
import type { UrlCodec } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

/** How a value is written as the texts of one parameter, which can be repeated. */
export interface Format {
  /** Gives `undefined` for bad text. */
  read: (texts: string[]) => unknown
  write: (value: unknown) => string[]
}

const writeText = (value: unknown): string[] => [Object.is(value, -0) ? '-0' : String(value)]

const BY_TYPE: Record<string, Format> = {
  string: { read: ([text]) => text, write: writeText },
  number: {
    // `Number` alone would take '', '0x10' and 'Infinity'.
    read: ([text = '']) => (/^ *[\d.e+-]+ *$/i.test(text) && isFinite(+text) ? +text : undefined),
    write: writeText,
  },
  boolean: {
    read: ([text = '']) => (/^(true|1|false|0)$/i.test(text) ? /^[t1]/i.test(text) : undefined),
    write: writeText,
  },
  // `tags=` is the empty list, so a list that has only empty strings is written with one more.
  list: {
    read: (texts) => (texts.some(Boolean) ? texts : texts.slice(1)),
    write(value) {
      const texts = [value].flat().map(String)
      return texts.some(Boolean) ? texts : [...texts, '']
    },
  },
}

/** The field's codec, or else the format for the type of its default. */
export function formatFor(name: string, initial: unknown, codec?: UrlCodec<unknown>): Format {
  const isList = Array.isArray(initial) && initial.every((item) => typeof item === 'string')
  const format = codec
    ? fromCodec(name, initial, codec)
    : BY_TYPE[isList ? 'list' : typeof initial]!
  expectOption(
    !!format,
    `syncUrl: "${name}"`,
    'a field whose default is a string, number, boolean or list of strings. Give it { parse, format } in codecs, or leave it out of fields',
  )
  return {
    read: format.read,
    write(value) {
      const isWritable = value !== undefined && (value !== null || !!codec)
      let texts: string[] = []
      // One value that a codec throws at must not keep the others out of the address.
      if (isWritable) logErrors(() => (texts = format.write(value)))
      try {
        if (process.env.NODE_ENV !== 'production') {
          if (!isWritable || !(codec || isEqual(format.read(texts), value))) {
            const message = `keelstate: a link will not bring back this value of "${name}". Keep to the type of its default, or give syncUrl codecs, and use null for "none".`
            console.warn(message, value)
          }
        }
      } catch {
        // No bundler and no `process`.
      }
      return texts
    },
  }
}

function fromCodec(name: string, initial: unknown, codec: UrlCodec<unknown>): Format {
  const isCodec = typeof codec.parse === 'function' && typeof codec.format === 'function'
  expectOption(isCodec, `syncUrl: codecs.${name}`, '{ parse, format }')
  // `isEqual` cannot see into a class instance, so such a default is known by its text.
  const initialText = initial ? attempt(() => codec.format(initial)) : undefined
  return {
    read([text = '']) {
      const value = attempt(() => codec.parse(text))
      // These are how `Number` and `Date` refuse a text.
      return Number.isNaN(value instanceof Date ? +value : value) ? undefined : value
    },
    write: (value) => [codec.format(value)].filter((text) => text !== initialText),
  }
}
