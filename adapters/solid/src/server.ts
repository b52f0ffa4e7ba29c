import { createEffect, createSignal, createUniqueId, type Accessor } from 'solid-js'
import { isSharedWithServer } from './internals.ts'
import { isHydrating } from './solid-2.ts'

/** The server and the hydrating client each take one id here, which keeps their later ids in step. */
export function isServerOrHydrating(): boolean {
  try {
    const id = createUniqueId()
    return !!isHydrating?.() || isSharedWithServer(id)
  } catch {
    // The server build throws outside a render.
    return false
  }
}

/** Runs `work` once the DOM is in place, and never on the server. */
export function afterMount(work: () => void): void {
  // Solid 1 runs the first argument as the effect and hands it the second. Solid 2 runs the first
  // with nothing, to find dependencies, and the second as the effect.
  createEffect((handed?: unknown) => (handed as typeof work | undefined)?.(), work)
}

export function createMountedSignal(): Accessor<boolean> {
  const [isMounted, setMounted] = createSignal(false, { ownedWrite: true })
  afterMount(() => void setMounted(true))
  return isMounted
}
