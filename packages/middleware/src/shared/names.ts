import type { WriteMeta } from 'keelstate'
import { formatPath } from 'keelstate/plugin'

/** What to call a write: its name, its action's type or its focus's path, or else its origin. */
export function nameOf(meta: WriteMeta): string {
  if (meta.name && typeof meta.name === 'string') return meta.name
  if (meta.origin !== 'dispatch') return meta.path?.length ? formatPath(meta.path) : meta.origin
  const type = (meta.action as { type?: unknown } | null | undefined)?.type ?? meta.action
  return typeof type === 'string' || typeof type === 'number' ? String(type) : meta.origin
}
