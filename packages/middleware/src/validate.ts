import type { StandardSchemaV1 } from '@standard-schema/spec'
import { toData, type Store } from 'keelstate'
import { interceptCommits } from '../../core/src/commits.ts'
import type { Admitting } from '../../core/src/server/hydrate.ts'
import { linksOf, loads, restores } from './shared/links.ts'
import { expectCallback } from './shared/options.ts'
import { checkData, expectSchema, type ValidationError } from './shared/schema.ts'
import type { PluginTarget, DataOf } from './shared/types.ts'

/**
 * The options of `validate`.
 *
 * @example
 * const options: ValidateOptions = { onInvalid: (error) => console.warn(error.issues) }
 */
export interface ValidateOptions {
  /** Is told of an invalid write, which then does not throw. */
  onInvalid?: (error: ValidationError) => void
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
    const store: Store<unknown> & Admitting = target as PluginTarget as Store<unknown>
    expectSchema(schema, toData(store.getState()), 'validate: the schema')

    // At the commit, no middleware can change a write after it has been checked.
    interceptCommits(store, (commit) => (state, meta) => {
      const isLoad = loads.has(meta)
      const isKnown = restores.has(meta) || (!isLoad && Object.is(state, store.getState()))
      if (isKnown) return commit(state, meta)
      const data = toData(state)
      const { output, error } = checkData(schema, data)
      if (!error) commit(Object.is(output, data) ? state : output, meta)
      else if (onInvalid && !isLoad) onInvalid(error)
      else throw error
    })

    const admitEarlier = store._admit
    store._admit = (data) => {
      const { output, error } = checkData(schema, data)
      if (!error) return admitEarlier ? admitEarlier(output) : { data: output }
      if (!onInvalid) throw error
      onInvalid(error)
      return undefined
    }
    for (const reload of linksOf(store).reloads) reload()
  }
}
