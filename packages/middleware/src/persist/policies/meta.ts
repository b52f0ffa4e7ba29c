import type { WriteMeta } from 'keelstate'

/** Of a reset or a change of key. The initial state may be invalid, as an empty form is. */
export const RESTART: WriteMeta = {
  origin: 'hydrate',
  isLoad: true,
  isTrusted: true,
  isReset: true,
}

/** Of a load. What lies under the unsaved edits is known only once the write is under way. */
export function loadMeta(isFirst: boolean): WriteMeta & { beforeEdits?: { state: unknown } } {
  return { origin: isFirst ? 'hydrate' : 'sync', isLoad: true }
}
