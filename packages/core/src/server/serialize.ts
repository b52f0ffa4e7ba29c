import { DevalueError, parse, stringify } from 'devalue'
import { toData } from '../getters/snapshot.ts'
import { expectStore } from '../store/any-store.ts'
import type { ReadableStore } from '../types.ts'
import { isPlainObject } from '../utils/shapes.ts'

/**
 * The store's current data as text that is safe inside a `<script>` element. Map, Set, Date,
 * BigInt, `undefined` and `NaN` survive. Symbol keys are left out.
 *
 * @example
 * const tag = `<script id="state" type="application/json">${serialize(store)}</script>`
 */
export function serialize(store: ReadableStore<unknown>): string {
  const data = toData(expectStore(store).getState())
  try {
    // The text is JSON, where `<` can only stand inside a string, so escaping it changes nothing.
    return encodeData(data).replaceAll('<', '\\u003C')
  } catch (cause) {
    if (!(cause instanceof DevalueError)) throw cause
    throw new Error(
      `keelstate: cannot serialize state${cause.path} (${cause.message}). Keep it as plain data, or outside the store.`,
      { cause },
    )
  }
}

/**
 * Reads what `serialize` wrote. The result's type is taken on trust.
 *
 * @example
 * hydrate(store, deserialize(text))
 */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- inferred from where the result goes
export function deserialize<Result = unknown>(text: string): Result {
  try {
    if (typeof text !== 'string') throw new TypeError(`Expected a string, not ${typeof text}`)
    return parse(text) as Result
  } catch (cause) {
    throw new Error(
      'keelstate: cannot deserialize this text. Pass the whole, unchanged result of serialize(store), such as the textContent of its script element.',
      { cause },
    )
  }
}

/**
 * Writes data in devalue's format. Symbol keys are left out, as JSON leaves them out: they are
 * other libraries' marks on the data, such as the one that Angular's signal forms put on each row.
 */
function encodeData(data: unknown): string {
  return stringify(data, undefined, {
    operations: {
      shapeOf: (value) =>
        isPlainObject(value)
          ? {
              kind: Object.getPrototypeOf(value) ? 'plain' : 'null-proto',
              keys: Object.keys(value),
            }
          : { kind: 'not-plain' },
    },
  })
}
