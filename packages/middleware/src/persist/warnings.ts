// Only development builds reach this file.
import { toData, type ReadableStore, type Store } from 'keelstate'
import { addHooks, isEqual } from 'keelstate/plugin'
import { attempt } from './attempt.ts'

/** Warns of one write that changes both the saved data and a key that is read from the same state. */
export function warnOfWritesAcrossKeys(
  store: Store<unknown>,
  key: ReadableStore<unknown>,
  pick: (data: unknown) => unknown = (data) => data,
): void {
  let name = key.getState()
  addHooks(store, {
    onCommit({ before, after, meta }) {
      // A key that changes elsewhere is followed with a load, before any further write.
      const previous = name
      name = attempt(() => key.getState())
      if (meta.isLoad || (name || '') === (previous || '')) return
      if (attempt(() => isEqual(pick(toData(before)), pick(toData(after)))) !== false) return
      console.warn(
        "keelstate: one write changed both persist's key and the data that it saves, so that data counts as the old key's. Write the key alone, and then the data. Leave the key's field out with `pick`.",
      )
    },
  })
}
