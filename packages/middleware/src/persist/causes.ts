declare const process: { env: { NODE_ENV?: string } }

type Cause =
  | 'no browser'
  | 'no string'
  | 'unknown format'
  | 'bad parse'
  | 'version'
  | 'migrate'
  | 'expected'

/** Production builds drop this table. */
const sentences: Record<Cause, (subject: string | number) => string> = {
  'no browser': (facility) => `Only a browser has ${facility}. Pass a storage.`,
  'no string': () => 'getItem must give a string or null.',
  'unknown format': () => 'It is in no known format. To read it, pass `parse` to `persist`.',
  'bad parse': () => '`parse` must return nothing, or { data, version? } with a version from 0.',
  version: (version) => `It has version ${version}.`,
  migrate: (from) => `migrate[${from}] gave no data.`,
  expected: (kind) => `It is no ${kind}.`,
}

/** The message of a `PersistError`'s cause: a sentence, or in production its name and subject. */
export function describe(cause: Cause, subject: string | number = ''): string {
  try {
    if (process.env.NODE_ENV !== 'production') return sentences[cause](subject)
  } catch {}
  return `${cause} ${subject}`
}
