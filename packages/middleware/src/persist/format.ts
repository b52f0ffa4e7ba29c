import { DevalueError, stringify, unflatten } from 'devalue'
import { isPlainObject } from '../../../core/src/shapes.ts'
import { PersistError } from './error.ts'

/** The version of the envelope. Raise it for any change that an earlier release would misread. */
const FORMAT = 1

export interface Decoded {
  data: unknown
  version: number
  /** It was written as plain JSON, which has no Map, Set or Date. */
  isJson: boolean
}

export function encode(key: string, data: unknown, version: number): string {
  try {
    return `{"keelstate":${FORMAT},"version":${version},"data":${stringify(data)}}`
  } catch (error) {
    if (!(error instanceof DevalueError)) throw new PersistError('unserializable', key, error)
    const cause = new Error(`${error.message}, at state${error.path}`, { cause: error })
    throw new PersistError('unserializable', key, cause)
  }
}

/** Reads this format or zustand's. Data that is newer than `maxVersion` is not looked into. */
export function decode(key: string, text: string, maxVersion: number): Decoded {
  try {
    // `trim` also drops the byte-order mark that an editor may have put on a file.
    const envelope: unknown = JSON.parse(text.trim())
    if (!isPlainObject(envelope)) throw new Error('It is not a JSON object.')
    const { keelstate: format, version = 0 } = envelope
    if (typeof format === 'number' && format > FORMAT) {
      throw new PersistError('newer', key, `It has format ${format}; this build reads ${FORMAT}.`)
    }
    if (typeof version !== 'number' || !Number.isInteger(version) || version < 0) {
      throw new Error('Its version is not a whole number.')
    }
    if (version > maxVersion) {
      throw new PersistError('newer', key, `It has version ${version}; this is ${maxVersion}.`)
    }
    if (format === FORMAT) return { data: unflatten(envelope.data as []), version, isJson: false }
    if (format !== undefined || !('state' in envelope)) {
      throw new Error('It has neither the form {keelstate, version, data} nor {state, version}.')
    }
    return { data: dropPrototypeKeys(envelope.state), version, isJson: true }
  } catch (error) {
    throw error instanceof PersistError ? error : new PersistError('unreadable', key, error)
  }
}

/** An own `__proto__` turns into a prototype in the first `Object.assign` that meets it. */
function dropPrototypeKeys(value: unknown): unknown {
  if (typeof value === 'object' && value !== null) {
    Reflect.deleteProperty(value, '__proto__')
    for (const child of Object.values(value)) dropPrototypeKeys(child)
  }
  return value
}
