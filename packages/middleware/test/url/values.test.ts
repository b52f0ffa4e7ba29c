import { Temporal } from '@js-temporal/polyfill'
import fc from 'fast-check'
import { setPartial, Store } from 'keelstate'
import { syncUrl } from 'keelstate/middleware'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { DEFAULTS } from '../support/address.ts'
import { newTodos } from '../support/todos.ts'

afterEach(() => vi.restoreAllMocks())

function load(href: string, defaults: object = DEFAULTS, options = {}) {
  const store = new Store(defaults).with(syncUrl(options))
  store.url.load(href)
  return store.getState()
}

function searchOf(values: object, defaults: object = DEFAULTS, options = {}) {
  const store = new Store(defaults).with(syncUrl(options))
  setPartial(store, values)
  return store.url.search()
}

describe('writing', () => {
  test('each field is a readable parameter, and defaults are left out', () => {
    expect(searchOf({})).toBe('')
    expect(searchOf({ q: 'rope', page: 2, tags: [] })).toBe('?q=rope&page=2')
    expect(searchOf({ q: 'a b&c', sale: true, tags: ['x', 'y,z'] })).toBe(
      '?q=a+b%26c&sale=true&tags=x&tags=y%2Cz',
    )
  })

  test('an empty value is written when the default is not empty', () => {
    const defaults = { q: 'rope', sale: true, tags: ['new'] }
    expect(searchOf({ q: '', sale: false, tags: [] }, defaults)).toBe('?q=&sale=false&tags=')
  })

  test('every value survives a link', () => {
    const warn = vi.spyOn(console, 'warn')
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...' +%&=?#,\n0'.split('')) }),
    )
    const state = fc.record(
      {
        q: text,
        'odd &=?name': text,
        page: fc.double({ noNaN: true, noDefaultInfinity: true }),
        sale: fc.boolean(),
        tags: fc.array(fc.oneof(text, fc.constant('')), { maxLength: 3 }),
      },
      { noNullPrototype: true },
    )
    const property = fc.property(state, state, (defaults, values) => {
      const link = new URL(`https://shop.example/list${searchOf(values, defaults)}#top`)
      expect(load(link.href, defaults)).toEqual(values)
    })
    fc.assert(property, { seed: 1, numRuns: 500 })
    expect(warn).not.toHaveBeenCalled()
  })

  test.each([
    { page: NaN },
    { page: Infinity },
    { page: '2' },
    { q: null },
    { q: undefined },
    { tags: [1] },
  ])('development warns of %o, which the type of its default cannot bring back', (values) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    searchOf(values)
    expect(warn.mock.calls[0][0]).toMatch(/will not bring back this value.*codecs/)
  })
})

describe('an address typed by hand', () => {
  test.each([
    ['?q=007', { q: '007' }],
    ['?q=true', { q: 'true' }],
    ['?q=a+b%20c%2Bd', { q: 'a b c+d' }],
    ['?q=100%', { q: '100%' }],
    ['?q=%E0%A4%A&page=2', { q: '\uFFFD%A', page: 2 }],
    ['?q=a=b?c', { q: 'a=b?c' }],
    ['?q=a&q=b&page=2&page=3', { q: 'a', page: 2 }],
    ['?q&page&sale&tags', {}],
    ['?&&q=&page=&sale=&tags=&=&', {}],
    ['?page=007', { page: 7 }],
    ['?page=+2', { page: 2 }],
    ['?page=-1.5e2', { page: -150 }],
    ...['abc', '2abc', '%20', '0x10', 'NaN', 'Infinity', '1e999', '1,5', '-', '1.2.3'].map(
      (text) => [`?page=${text}&q=a`, { q: 'a' }],
    ),
    ['?sale=1', { sale: true }],
    ['?sale=TRUE', { sale: true }],
    ['?sale=perhaps', {}],
    ['?tags=a', { tags: ['a'] }],
    ['?tags=a,b&q=x&tags=007&tags=007', { q: 'x', tags: ['a,b', '007', '007'] }],
    ['?Q=a&unknown=1', {}],
    ['/list#top?q=a', {}],
    ['//?q=a#page=2', { q: 'a' }],
    ['http://[broken/?q=a', { q: 'a' }],
  ])('%s', (href, values) => {
    expect(load(href)).toStrictEqual({ ...DEFAULTS, ...values })
  })

  test.each(['0', 'False'])('%s is false', (text) => {
    expect(load(`?sale=${text}`, { sale: true })).toEqual({ sale: false })
  })

  test('reaches no prototype', () => {
    const state = load('?__proto__=a&__proto__[x]=1&__proto__.x=1&constructor[prototype][x]=1&q=a')
    expect(state).toStrictEqual({ ...DEFAULTS, q: 'a' })
    expect(Object.getPrototypeOf(state)).toBe(Object.prototype)
    expect({}).not.toHaveProperty('x')
  })

  test('fields may have the names of what objects inherit', () => {
    const defaults = JSON.parse('{ "__proto__": [], "constructor": "", "toString": 0 }')
    const state = load('?__proto__=a&constructor=b&toString=1', defaults)
    expect(JSON.stringify(state)).toBe('{"__proto__":["a"],"constructor":"b","toString":1}')
    expect(Object.getPrototypeOf(state)).toBe(Object.prototype)
  })

  test('100 KB of query', () => {
    const long = '1'.repeat(100_000)
    expect(load(`?q=${long}&page=${long}x`)).toEqual({ ...DEFAULTS, q: long })
    expect(load(`?${'tags=a&'.repeat(15_000)}`).tags).toHaveLength(15_000)
  })
})

describe('codecs', () => {
  const codecs = {
    from: { parse: (text) => new Date(text), format: (date) => date.toISOString().slice(0, 10) },
    size: { parse: Number, format: String },
    box: { parse: JSON.parse, format: JSON.stringify },
    sort: { parse: (text) => ['name', 'price'].find((sort) => sort === text), format: String },
  }
  const defaults = { from: null, size: undefined, box: { x: 0 }, sort: 'name' }

  test('carry other values', () => {
    const values = { from: new Date('2026-05-01'), size: 0, box: null, sort: 'price' }
    const search = searchOf(values, defaults, { codecs })
    expect(search).toBe('?from=2026-05-01&size=0&box=null&sort=price')
    expect(load(search, defaults, { codecs })).toEqual(values)
  })

  test('a throw, undefined, NaN and an invalid date give the default', () => {
    expect(load('?from=soon&size=big&box={&sort=age', defaults, { codecs })).toEqual(defaults)
  })

  test('a value that format throws at is logged and left out, and the others are written', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    expect(searchOf({ from: new Date(''), size: 2 }, defaults, { codecs })).toBe('?size=2')
    expect(error).toHaveBeenCalledWith(expect.any(RangeError))
  })

  test('an optional field that the initial state lacks is in the address if it has one', () => {
    expect(load('?size=2', {}, { codecs: { size: codecs.size } })).toEqual({ size: 2 })
  })

  test('a copy of the default is left out, also of a class instance', () => {
    expect(searchOf({ box: { x: 0 } }, defaults, { codecs })).toBe('')
    const day = { parse: (text) => Temporal.PlainDate.from(text), format: String }
    const values = () => ({ day: day.parse('2026-05-01') })
    expect(searchOf(values(), values(), { codecs: { day } })).toBe('')
  })
})

describe('options', () => {
  test.each([[null], [undefined], [{}], [new Date(0)], [[1]], [new Set()], [1n]])(
    'a default of %o needs a codec, or to be left out',
    (odd) => {
      expect(() => load('', { q: '', odd })).toThrow(/"odd".*codecs/)
      expect(load('?q=a&odd=1', { q: '', odd }, { fields: ['q'] })).toEqual({ q: 'a', odd })
    },
  )

  test.each([
    [{ fields: 'q' }, /fields must be a list/],
    [{ fields: ['qq'] }, /"qq" must be a field/],
    [{ fields: ['q'], push: ['page'] }, /push must be a list of fields that are in the address/],
    [{ push: true }, /push must be a list/],
    [{ codecs: { q: { parse: String } } }, /codecs.q must be { parse, format }/],
    [{ router: { push() {} } }, /router must be { read, write, subscribe }/],
  ])('%o is refused', (options, message) => {
    expect(() => load('', DEFAULTS, options)).toThrow(message)
  })

  test('so are a state with no fields, a second plugin, and a request for an address', () => {
    expect(() => load('', [])).toThrow(/the state must be a plain object/)
    const store = new Store(DEFAULTS).with(syncUrl())
    expect(() => store.with(syncUrl())).toThrow(/once/)
    expect(() => store.url.load(new Request('https://shop.example/'))).toThrow(/request.url/)
  })

  test('getters are no parameters, and follow the address', () => {
    const store = newTodos().with(syncUrl())
    store.url.load(new URL('https://shop.example/?todos=a&todos=b&getCount=5'))
    expect(store.getState().getCount()).toBe(2)
    expect(store.url.search()).toBe('?todos=a&todos=b')
  })
})
