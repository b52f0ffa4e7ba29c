import { stringify } from 'devalue'
import { isPlainObject } from '../shapes.ts'

/**
 * Writes data in devalue's format. Symbol keys are left out, as JSON leaves them out: they are
 * other libraries' marks on the data, such as the one that Angular's signal forms put on each row.
 */
export function encodeData(data: unknown): string {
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
