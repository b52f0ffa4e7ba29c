import { DevalueError, stringify } from 'devalue'
import { isPlainObject } from 'keelstate/plugin'
import { createMapKeys } from '../map-keys.ts'
import { tagOf } from '../values.ts'

/** A Temporal value is rebuilt through the global, so with a mere import it would not load. */
function lacksTemporal(tag: string): boolean {
  return tag.startsWith('Temporal.') && !(globalThis as { Temporal?: unknown }).Temporal
}

/** Writes data with devalue, or throws an error that names the path of what it cannot hold. */
export function encodeData(data: unknown): string {
  try {
    return stringify(data, undefined, {
      operations: {
        identify: createMapKeys(),
        tagOf(value) {
          const tag = tagOf(value)
          return lacksTemporal(tag) ? 'Object' : tag
        },
        // Symbol keys are left out, as JSON leaves them out. They are other libraries' marks.
        shapeOf(value) {
          if (!isPlainObject(value)) return { kind: 'not-plain' }
          const kind = Object.getPrototypeOf(value) ? 'plain' : 'null-proto'
          return { kind, keys: Object.keys(value) }
        },
      },
    })
  } catch (cause) {
    if (!(cause instanceof DevalueError)) throw cause
    const tag = tagOf(cause.value)
    const problem = lacksTemporal(tag)
      ? `Cannot store a ${tag} unless Temporal is global`
      : cause.message
    throw new TypeError(`${problem}, at state${cause.path}`, { cause })
  }
}
