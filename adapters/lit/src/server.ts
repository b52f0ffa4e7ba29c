import type { ReactiveElement } from 'lit'

/**
 * Lit's server renders stand-ins for elements, which belong to no document. Its `isServer` would
 * not do: that is true wherever Node loads Lit, so also in a test under jsdom.
 */
export function isServerRender(host: ReactiveElement): boolean {
  return !host.ownerDocument
}

/** Lit marks what it renders with comments. Before the first update, they can only be a server's. */
export function isHydrating({ hasUpdated, shadowRoot }: ReactiveElement): boolean {
  if (hasUpdated || !shadowRoot) return false
  return [...shadowRoot.childNodes].some((node) => node.nodeType === node.COMMENT_NODE)
}
