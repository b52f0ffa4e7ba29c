// Only development builds reach this file.
import { toData, type Store } from 'keelstate'
import { addHooks, isEqual } from 'keelstate/plugin'
import { attempt } from '../shared/attempt.ts'

/** Warns of one write that changes both the saved data and a key that is read from the same state. */
export function warnOfWritesAcrossKeys(
  store: Store<unknown>,
  pick: (data: unknown) => unknown,
  hasKeyChanged: () => boolean,
): void {
  addHooks(store, {
    onCommit({ before, after, meta }) {
      // A key that changes elsewhere has been followed before the write.
      if (meta.isLoad || !attempt(hasKeyChanged)) return
      if (attempt(() => isEqual(pick(toData(before)), pick(toData(after)))) !== false) return
      console.warn(
        "keelstate: one write changed both persist's key and the data that it saves, so that data counts as the old key's. Write the key alone, and then the data. Leave the key's field out with `pick`.",
      )
    },
  })
}
