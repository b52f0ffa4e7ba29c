import { isEqual } from 'keelstate/plugin'
import { expectOption } from '../shared/options.ts'
import type { UrlCodec } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

/** One field of the state, and how it is written in an address. A parameter can be repeated. */
export interface Field {
  name: string
  initial: unknown
  /** Gives the default for a missing or bad parameter. */
  read: (texts: string[]) => unknown
  /** Gives nothing for the default. */
  write: (value: unknown) => string[]
}

const PARSERS: Record<string, (text: string) => unknown> = {
  string: (text) => text,
  // `Number` alone would take '', '0x10' and 'Infinity'.
  number: (text) => (/^ *[\d.e+-]+ *$/i.test(text) && isFinite(+text) ? +text : undefined),
  boolean: (text) =>
    /^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : undefined,
}

export function createField(name: string, initial: unknown, codec?: UrlCodec<unknown>): Field {
  const { read, write } = codec ? byCodec(name, initial, codec) : byDefault(name, initial)
  return {
    name,
    initial,
    read(texts) {
      const value = texts.length > 0 ? read(texts) : undefined
      return value === undefined ? initial : value
    },
    write: (value) => (value === undefined || isEqual(value, initial) ? [] : write(value)),
  }
}

type Format = Pick<Field, 'read' | 'write'>

function byCodec(name: string, initial: unknown, codec: UrlCodec<unknown>): Format {
  const isCodec = typeof codec.parse === 'function' && typeof codec.format === 'function'
  expectOption(isCodec, `syncUrl: codecs.${name}`, '{ parse, format }')
  // `isEqual` cannot see into a class instance, so such a default is known by its text.
  const initialText = initial ? attempt(() => codec.format(initial)) : undefined
  return {
    read([text]) {
      const value = attempt(() => codec.parse(text!))
      // These are how `Number` and `Date` refuse a text.
      return Number.isNaN(value instanceof Date ? +value : value) ? undefined : value
    },
    write: (value) => [codec.format(value)].filter((text) => text !== initialText),
  }
}

function byDefault(name: string, initial: unknown): Format {
  const parse = PARSERS[typeof initial]
  const isList = Array.isArray(initial) && initial.every((item) => typeof item === 'string')
  expectOption(
    isList || !!parse,
    `syncUrl: "${name}"`,
    'a field whose default is a string, number, boolean or list of strings. Give it { parse, format } in codecs, or leave it out of fields',
  )
  const { read, write } = parse ? primitive(parse) : LIST
  return {
    read,
    write(value) {
      const texts = value === null ? [] : write(value)
      try {
        if (
          process.env.NODE_ENV !== 'production' &&
          (!texts.length || !isEqual(read(texts), value))
        ) {
          console.warn(
            `keelstate: syncUrl reads "${name}" by the type of its default, so a link will not bring this value back. Give the field { parse, format } in codecs.`,
            value,
          )
        }
      } catch {
        // No bundler and no `process`.
      }
      return texts
    },
  }
}

function primitive(parse: (text: string) => unknown): Format {
  return {
    read: ([text]) => parse(text!),
    write: (value) => [Object.is(value, -0) ? '-0' : String(value)],
  }
}

/** `tags=` is the empty list, so a list that has only empty strings is written with one more. */
const LIST: Format = {
  read: (texts) => (texts.some(Boolean) ? texts : texts.slice(1)),
  write(value) {
    const texts = [value].flat().map(String)
    return texts.some(Boolean) ? texts : [...texts, '']
  },
}

export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
