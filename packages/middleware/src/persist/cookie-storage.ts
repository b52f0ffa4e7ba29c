import { expectOption } from '../shared/options.ts'
import { expectBrowser } from './browser-storage.ts'
import type { PersistStorage } from './types.ts'

/** Browsers silently ignore a cookie whose name and value together are longer. */
const MAX_BYTES = 4096
const ONE_YEAR = 365 * 24 * 60 * 60

/**
 * The attributes of the cookies that `cookieStorage` sets.
 *
 * @example
 * const options: CookieOptions = { maxAge: 3600, sameSite: 'strict' }
 */
export interface CookieOptions {
  /** Seconds from each save, or `'session'`. The default is a year. */
  maxAge?: number | 'session'
  /** The default is `/`. */
  path?: string
  domain?: string
  /** The default is `'lax'`. */
  sameSite?: 'strict' | 'lax' | 'none'
  /** The default is true on an HTTPS page. */
  secure?: boolean
}

/**
 * A storage with one cookie for each key. A cookie that is too large, or that the browser refuses,
 * is a failed save.
 *
 * @example
 * persist({ key: 'theme', storage: cookieStorage({ sameSite: 'strict' }) })
 */
export function cookieStorage(options: CookieOptions = {}): PersistStorage {
  const { maxAge = ONE_YEAR, path = '/', domain, sameSite = 'lax' } = options
  const isAge = maxAge === 'session' || (Number.isInteger(maxAge) && maxAge > 0)
  expectOption(isAge, 'cookieStorage: maxAge', "a whole number of seconds above 0, or 'session'")
  const isPlain = !`${path}${domain}${sameSite}`.includes(';')
  expectOption(isPlain, 'cookieStorage: an attribute', 'free of semicolons')

  function write(key: string, text: string | null, age: typeof maxAge): void {
    const pair = `${encodeURIComponent(key)}=${encodeURIComponent(text ?? '')}`
    const bytes = pair.length - '='.length
    if (bytes > MAX_BYTES) {
      throw new RangeError(
        `The cookie would take ${bytes} bytes, and the limit is ${MAX_BYTES}. Save less with \`pick\`, or use another storage.`,
      )
    }
    expectBrowser('cookies')
    const attributes = [pair, `Path=${path}`, `SameSite=${sameSite}`]
    if (age !== 'session') attributes.push(`Max-Age=${age}`)
    if (domain) attributes.push(`Domain=${domain}`)
    if (options.secure ?? document.location.protocol === 'https:') attributes.push('Secure')
    document.cookie = attributes.join('; ')
    // A refused cookie raises no error, so reading it back is the only way to know.
    if (read(key) !== text) {
      throw new Error(
        'The browser refused the cookie. Check that cookies are allowed, that its path, domain and secure options fit this page, and that no other cookie has its name.',
      )
    }
  }

  return {
    getItem: read,
    setItem: (key, text) => write(key, text, maxAge),
    removeItem: (key) => write(key, null, 0),
  }
}

function read(key: string): string | null {
  expectBrowser('cookies')
  const prefix = `${encodeURIComponent(key)}=`
  const pairs = document.cookie.split('; ')
  const value = pairs.find((pair) => pair.startsWith(prefix))?.slice(prefix.length)
  if (value === undefined) return null
  try {
    return decodeURIComponent(value)
  } catch {
    // Cut short inside an escape. It is still somebody's data, so hand it over to be kept.
    return value
  }
}
