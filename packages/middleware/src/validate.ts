import type { StandardSchemaV1 } from '@standard-schema/spec'
import { toData, type StateOf, type Store, type WriteMeta, type Accepted } from 'keelstate'
import { addCheck } from 'keelstate/plugin'
import { expectCallback } from './shared/options.ts'
import { expectSchema, parseData, ValidationError } from './shared/schema.ts'
import { restoreSettledRows } from './shared/settled-rows.ts'
import { share } from './shared/share.ts'
import type { PluginTarget } from './shared/types.ts'

const ORIGINS = ['set', 'dispatch', 'hydrate', 'sync', 'history', 'devtools']

/**
 * The options of `validate`.
 *
 * @example
 * const options: ValidateOptions = { onInvalid: (error) => console.warn(error.issues) }
 */
export interface ValidateOptions {
  /** Is told of an invalid write, which then does not throw. */
  onInvalid?: ((error: ValidationError) => void) | undefined
}

/** The first member says nothing new, but the compiler's message about it names the field. */
type SchemaOf<State> = {
  '~standard': { types?: { output: State } | undefined }
} & StandardSchemaV1<unknown, State>

/**
 * Checks each write against a Standard Schema, and commits the schema's output. An invalid write
 * commits nothing and throws a `ValidationError`.
 *
 * @example
 * const store = new Store({ age: 30 }).with(validate(z.object({ age: z.number().min(0) })))
 */
export function validate<Target extends PluginTarget>(
  schema: SchemaOf<Accepted<StateOf<NoInfer<Target>>>>,
  { onInvalid }: ValidateOptions = {},
): (store: Target) => void {
  expectCallback(onInvalid, 'validate: onInvalid')
  return (target) => {
    const store = target as PluginTarget as Store<unknown>
    expectSchema(schema, toData(store.getState()), 'validate: the schema')
    const restoreRows = restoreSettledRows(schema)

    function check(state: unknown, meta: WriteMeta): unknown {
      // A DOM event, handed to `setState` as a stray argument, has an `origin` and `isTrusted` too.
      if (meta.isTrusted && ORIGINS.includes(meta.origin)) return state
      const isArrival = meta.origin === 'hydrate' || meta.isLoad
      if (!isArrival && Object.is(state, store.getState())) return state
      // A load or an undo sets some fields only. The others may still be as invalid as they started.
      const isPartial = isArrival || meta.origin === 'history'
      const data = toData(state)
      const initial = isPartial ? toData(store.getInitialState()) : undefined
      const parsed = parseData(schema, data, initial)
      restoreRows?.(data, parsed)
      const output = share(data, parsed)
      return Object.is(output, data) ? state : output
    }

    addCheck(store, check, (error, meta) => {
      // Whoever loads data has to learn that it was refused.
      if (!onInvalid || meta.isLoad || !(error instanceof ValidationError)) throw error
      onInvalid(error)
    })
  }
}
