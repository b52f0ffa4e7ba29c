import type { StateSignal } from 'keelstate/adapter'
import {
  createMemo,
  createRenderEffect,
  createSignal,
  getOwner,
  runWithOwner,
  untrack,
  type Accessor,
} from 'solid-js'
import { IS_SOLID_1 } from './solid-2.ts'

/**
 * A memo of `compute`, which reads the signal. A memo that is made while Solid 2 holds a write back
 * has only the new state. So it is made once that shows, and until then readers call `compute`.
 */
export function derive<Value>(
  compute: () => Value,
  getSignal: Accessor<StateSignal | undefined>,
): Accessor<Value> {
  if (IS_SOLID_1 || !isHeldBack(untrack(getSignal))) return createMemo(compute)
  const owner = getOwner()
  const [getMemo, setMemo] = createSignal<Accessor<Value> | undefined>(undefined, {
    ownedWrite: true,
  })
  createRenderEffect(
    () => {
      if (getMemo()) return false
      getSignal()!.read()
      return !getSignal()!.isHeldBack()
    },
    (isDue) => {
      if (isDue) setMemo((memo) => memo ?? runWithOwner(owner, () => createMemo(compute)))
    },
  )
  return () => (getMemo() ?? compute)()
}

function isHeldBack(signal: StateSignal | undefined): boolean {
  // With no owner, a read gives what is on the page.
  if (!signal || !runWithOwner(null, () => signal.isHeldBack())) return false
  // That also lags while a write is being rendered. A render effect sees such a write, and no held one.
  let isHeld = false
  createRenderEffect(
    () => void (isHeld = signal.isHeldBack()),
    () => {},
  )
  return isHeld
}
