/**
 * Turns all middleware off for the rest of this request, and says whether it could. Astro does the
 * same by itself when middleware throws on an error page, but has no public way to ask for it.
 */
export function skipMiddleware(context: object): boolean {
  const state: unknown = Reflect.get(context, Symbol.for('astro.fetchState'))
  if (!state || typeof state !== 'object' || !('skipMiddleware' in state)) return false
  state.skipMiddleware = true
  return true
}
