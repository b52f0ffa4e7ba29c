import { mutatingWrites, type Model } from '../rows/models.ts'
import type { State } from '../rows/views.ts'

export function runeModel(initial: State): Model<State> {
  const store = $state(initial)
  return { store, ...mutatingWrites((change) => change(store)) }
}

export function memo<Value>(compute: () => Value): () => Value {
  const value = $derived.by(compute)
  return () => value
}
