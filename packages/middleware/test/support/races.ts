import { Store } from 'keelstate'
import { persist } from 'keelstate/middleware'
import { expect, vi } from 'vitest'
import { KEY, memoryStorage, savedIn, textOf } from './storage.ts'

/** The first tab writes `earlier`, and then the second, which has not heard of it, `later`. */
export function play(start, earlier, later, options = {}, extend = (store) => store) {
  const storage = memoryStorage(textOf(start))
  const onError = vi.fn()
  const open = () =>
    extend(new Store(start).with(persist({ key: KEY, storage, onError, ...options })))
  const [first, second] = [open(), open()]
  first.setState(earlier)
  second.setState(later)
  expect(savedIn(storage)).toEqual(second.getState())
  const kinds = onError.mock.calls.map(([error]) => error.kind)
  return { state: second.getState(), kinds, kept: savedIn(storage, 'app.kept') }
}
