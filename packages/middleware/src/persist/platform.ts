import { attempt } from '../shared/attempt.ts'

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
  if (!isBrowser()) throw new NoBrowserError(`Only a browser has ${facility}. Pass a storage.`)
  return window
}

export function expectStorage(name: 'localStorage' | 'sessionStorage'): Storage {
  const storage = expectBrowser(name)[name]
  if (typeof storage?.getItem === 'function') return storage
  throw new Error(`This browser has no working ${name}.`)
}

/** Gives nothing on a server, or where the browser blocks that storage. */
export function findWebStorage(name: 'localStorage' | 'sessionStorage'): Storage | undefined {
  return attempt(() => expectStorage(name))
}
