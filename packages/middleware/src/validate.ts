import type { StandardSchemaV1 } from '@standard-schema/spec'
import { toData, type Store, type WriteMeta } from 'keelstate'
import { addCheck } from 'keelstate/plugin'
import { expectCallback } from './shared/options.ts'
import { checkData, expectSchema, ValidationError } from './shared/schema.ts'
import type { PluginTarget, DataOf } from './shared/types.ts'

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

/**
 * Checks each write against a Standard Schema, and commits the schema's output. An invalid write
 * commits nothing and throws a `ValidationError`.
 *
 * @example
 * const store = new Store({ age: 30 }).with(validate(z.object({ age: z.number().min(0) })))
 */
export function validate<Target extends PluginTarget>(
  schema: StandardSchemaV1<unknown, DataOf<NoInfer<Target>>>,
  { onInvalid }: ValidateOptions = {},
): (store: Target) => void {
  expectCallback(onInvalid, 'validate: onInvalid')
  return (target) => {
    const store = target as PluginTarget as Store<unknown>
    expectSchema(schema, toData(store.getState()), 'validate: the schema')

    function check(state: unknown, meta: WriteMeta): unknown {
      const isEdit = meta.origin !== 'hydrate' && !meta.isLoad
      if (meta.isTrusted || (isEdit && Object.is(state, store.getState()))) return state
      const data = toData(state)
      const { output, error } = checkData(schema, data)
      if (error) throw error
      return Object.is(output, data) ? state : output
    }

    addCheck(store, check, (error, meta) => {
      // Whoever loads data has to learn that it was refused.
      if (!onInvalid || meta.isLoad || !(error instanceof ValidationError)) throw error
      onInvalid(error)
    })
  }
}
