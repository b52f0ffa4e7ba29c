import { describe } from './causes.ts'

/** Servers may have a `window` or a `localStorage`, which all their users would share. */
export function isBrowser(): boolean {
  return !!(globalThis.window && globalThis.document)
}

/** The globals of the servers that have a `WorkerGlobalScope`. `WebSocketPair` is workerd's. */
const SERVER_GLOBALS = ['WebSocketPair', 'Deno', 'Bun', 'EdgeRuntime', 'fastly']

function isBrowserWorker(): boolean {
  return (
    'WorkerGlobalScope' in globalThis &&
    !SERVER_GLOBALS.some((name) => name in globalThis) &&
    globalThis.navigator?.userAgent !== 'Cloudflare-Workers'
  )
}

/** True in a page, a browser's worker or a React Native app, each of which serves one user. */
export function isClient(): boolean {
  return isBrowser() || isBrowserWorker() || globalThis.navigator?.product === 'ReactNative'
}

export class NoBrowserError extends Error {}

/** The window, for one of its facilities. */
export function expectBrowser(facility: string): Window {
  if (!isBrowser()) throw new NoBrowserError(describe('no browser', facility))
  return window
}
