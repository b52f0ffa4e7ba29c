import { expectOption } from '../shared/options.ts'
import { expectBrowser, findWebStorage } from './platform.ts'
import type { PersistStorage } from './types.ts'

/** Browsers silently ignore a cookie whose name and value together are longer. */
const MAX_BYTES = 4096
const ONE_YEAR = 365 * 24 * 60 * 60
const PROBE = 'keelstate.probe'

/**
 * The attributes of the cookies that `cookieStorage` sets.
 *
 * @example
 * const options: CookieOptions = { maxAge: 3600, sameSite: 'strict' }
 */
export interface CookieOptions {
  /** Seconds from each save, or `'session'`. The default is a year. */
  maxAge?: number | 'session' | undefined
  /** The default is `/`. */
  path?: string | undefined
  domain?: string | undefined
  /** The default is `'lax'`. */
  sameSite?: 'strict' | 'lax' | 'none' | undefined
  /** The default is true on an HTTPS page. */
  secure?: boolean | undefined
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

  function set(name: string, text: string, age: typeof maxAge): void {
    const attributes = [
      `${name}=${encodeURIComponent(text)}`,
      `Path=${path}`,
      `SameSite=${sameSite}`,
    ]
    if (age !== 'session') attributes.push(`Max-Age=${age}`)
    if (domain) attributes.push(`Domain=${domain}`)
    if (options.secure ?? document.location.protocol === 'https:') attributes.push('Secure')
    document.cookie = attributes.join('; ')
  }

  /**
   * A page can write a cookie that it cannot read. Its address does not tell, after `pushState`.
   */
  function isInPath(): boolean {
    set(PROBE, '1', 'session')
    const isSeen = find(PROBE) !== null
    set(PROBE, '', 0)
    return isSeen
  }

  function write(key: string, text: string | null): void {
    const name = encodeURIComponent(key)
    const bytes = name.length + encodeURIComponent(text ?? '').length
    if (bytes > MAX_BYTES) {
      throw new RangeError(
        `The cookie would take ${bytes} bytes, and the limit is ${MAX_BYTES}. Save less with \`pick\`, or use another storage.`,
      )
    }
    expectBrowser('cookies')
    const isBlind = text !== null && path !== '/' && !isInPath()
    // A reset's mark is for the tabs that are open, and there may be one for each user.
    const age = key.endsWith('.reset') ? 'session' : maxAge
    if (!isBlind) set(name, text ?? '', text === null ? 0 : age)
    // A refused cookie raises no error, so reading it back is the only way to know.
    if (isBlind || find(name) !== text) {
      throw new Error(
        'The browser refused the cookie. Check that cookies are allowed, that its path, domain and secure options fit this page, and that no other cookie has its name.',
      )
    }
    if (name === key || find(key) === null) return
    set(key, '', 0)
    document.cookie = `${key}=; Path=/; Max-Age=0`
  }

  return {
    getItem: (key) => spareFor(key)?.getItem(key) ?? find(encodeURIComponent(key)) ?? find(key),
    setItem(key, text) {
      const spare = spareFor(key)
      if (spare) return spare.setItem(key, text)
      if (/\.kept\.\d+$/.test(key)) throw new Error('With no localStorage, only one copy is kept.')
      write(key, text)
    },
    removeItem(key) {
      spareFor(key)?.removeItem(key)
      write(key, null)
    },
  }
}

/**
 * Every request carries the cookies, and a server refuses too many, so kept copies go elsewhere.
 */
function spareFor(key: string): Storage | undefined {
  return /\.(kept(\.\d+)?|conflicts)$/.test(key) ? findWebStorage('localStorage') : undefined
}

/**
 * `name` is as it stands in the cookie. Other libraries, such as ilokesto, do not encode theirs.
 */
function find(name: string): string | null {
  expectBrowser('cookies')
  const prefix = `${name}=`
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
