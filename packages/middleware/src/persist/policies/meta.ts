import type { WriteMeta } from 'keelstate'

/** Of a reset or a change of key. The initial state may be invalid, as an empty form is. */
export const RESTART: WriteMeta = {
  origin: 'hydrate',
  isLoad: true,
  isTrusted: true,
  isReset: true,
}

/** What lies under the unsaved edits is known only once the write is under way. */
export type LoadMeta = WriteMeta & { beforeEdits?: { state: unknown } | undefined }

export function loadMeta(isFirst: boolean): LoadMeta {
  return { origin: isFirst ? 'hydrate' : 'sync', isLoad: true }
}
