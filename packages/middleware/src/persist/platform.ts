import { describe } from './causes.ts'

/** Servers may have a `window` or a `localStorage`, which all their users would share. */
export function isBrowser(): boolean {
  return !!(globalThis.window && globalThis.document)
}

/** True in a page, a worker or a React Native app, each of which serves one user. */
export function isClient(): boolean {
  return (
    isBrowser() ||
    'WorkerGlobalScope' in globalThis ||
    globalThis.navigator?.product === 'ReactNative'
  )
}

export class NoBrowserError extends Error {}

/** The window, for one of its facilities. */
export function expectBrowser(facility: string): Window {
  if (!isBrowser()) throw new NoBrowserError(describe('no browser', facility))
  return window
}
