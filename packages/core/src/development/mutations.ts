import { addInspector, type Committing } from '../store/commit.ts'
import type { WriteMeta } from '../types.ts'
import { formatPath } from '../utils/paths.ts'
import { Ledger, type Mutation } from './ledger.ts'

/** Warns at a write if data that the store holds was changed in place, once for each place. */
export function watchMutations<State>(store: Committing<State>): void {
  const ledger = new Ledger()
  const warned = new Set<string>()

  function warn({ path, key }: Mutation): void {
    // One line of code that changes each row in turn is one mistake.
    const place = formatPath(path.map((step) => (typeof step === 'number' ? 0 : step)))
    if (warned.has(place)) return
    warned.add(place)
    console.warn(
      `keelstate: the state was changed in place, at ${formatPath([...path, ...key])}. Views, getters, undo and saving can miss such a change. Write a copy instead, such as [...list, item], new Set(set).add(item) or { ...object, field }, or use Immer. Bind an input to focus(store, key), not to a field of the state.`,
    )
  }

  function inspect(before: unknown, after: unknown, path?: WriteMeta['path']): void {
    let mutation: Mutation | undefined
    try {
      mutation = ledger.audit(before, after, path)
    } catch {
      // Data that cannot be read, such as a revoked proxy, is no reason to refuse a write.
    }
    if (mutation) warn(mutation)
  }

  addInspector(store, (state, meta) => inspect(store.getState(), state, meta.path))
  inspect(undefined, store.getState())
}
