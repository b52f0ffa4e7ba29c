declare const process: { env: { NODE_ENV?: string } }

type Cause =
  | 'no browser'
  | 'no string'
  | 'unknown format'
  | 'bad parse'
  | 'version'
  | 'migrate'
  | 'expected'
  | 'bad envelope'
  | 'bad entry'
  | 'bad merge'
  | 'bad resolve'
  | 'both changed'

/** Production builds drop this table. */
const sentences: Record<Cause, (subject: string | number) => string> = {
  'no browser': (facility) => `Only a browser has ${facility}. Pass a storage.`,
  'no string': () => 'getItem must give a string or null.',
  'unknown format': () => 'It is in no known format. To read it, pass `parse` to `persist`.',
  'bad parse': () => '`parse` must return nothing, or { data, version? } with a version from 0.',
  version: (version) => `It has version ${version}.`,
  migrate: (from) => `migrate[${from}] gave no data.`,
  expected: (kind) =>
    `It is no ${kind}, as the default is. Convert it with \`migrate\` or \`merge\`.`,
  'bad envelope': () => 'Its format or its version is not a whole number.',
  'bad entry': (entry) => `Its data has an index, a type or a key that cannot be read: ${entry}.`,
  'bad merge': () => '`merge` must return the whole state.',
  'bad resolve': () => '`resolve` must return the whole state, at once.',
  'both changed': () =>
    'Both changed one value, or added, moved or removed one record. To merge such edits, pass `resolve`.',
}

/** The message of a `PersistError`'s cause: a sentence, or in production its name and subject. */
export function describe(cause: Cause, subject: string | number = ''): string {
  try {
    if (process.env.NODE_ENV !== 'production') return sentences[cause](subject)
  } catch {}
  return `${cause} ${subject}`
}
