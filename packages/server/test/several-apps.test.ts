import { JSDOM } from 'jsdom'
import { hydrate, perRequest, receiveStates, shared, Store } from 'keelstate'
import { collectStates, insertState, stateScript, withRequest } from 'keelstate/server'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'

const accessors = {
  user: perRequest('user', () => new Store('guest')),
  reviews: perRequest('reviews', () => new Store('none')),
}
const shown = () => [accessors.user().getState(), accessors.reviews().getState()]
let warn

function serve(states, send) {
  return withRequest(() => {
    for (const [key, state] of Object.entries(states)) accessors[key]().setState(state)
    return send()
  })
}
const payload = (states) => serve(states, collectStates)

/** Replaces one app's part of the page, as its router would. */
function render(part, states, app) {
  document.querySelector(part).innerHTML = serve(states, () => stateScript({ app }))
}

beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  vi.spyOn(console, 'error').mockImplementation(warn)
  vi.stubGlobal('document', new JSDOM('<main></main><aside></aside>').window.document)
})
afterEach(() => {
  const { calls } = warn.mock
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  expect(calls).toEqual([])
})

describe.each([
  ['no names', undefined, undefined],
  ['names', 'shop', 'the "reviews": <v2> $&'],
])('two apps with state scripts and %s', (_, first, second) => {
  test('both are read, whether they come together or not', () => {
    render('aside', { reviews: 'good' }, second)
    expect(shown()).toEqual(['guest', 'good'])
    render('main', { user: 'Ada' }, first)
    expect(shown()).toEqual(['Ada', 'good'])
    vi.stubGlobal('document', new JSDOM(document.body.innerHTML).window.document)
    expect(shown()).toEqual(['Ada', 'good'])
  })

  test("one's navigation changes its own stores alone", () => {
    render('main', { user: 'Ada' }, first)
    render('aside', { reviews: 'good' }, second)
    shown()
    accessors.user().setState('edited')
    render('aside', { reviews: 'bad' }, second)
    expect(shown()).toEqual(['edited', 'bad'])
    render('aside', {}, second)
    expect(shown()).toEqual(['edited', 'none'])
    hydrate(accessors.reviews(), 'fetched', { inHtml: false })
    render('main', {}, first)
    expect(shown()).toEqual(['guest', 'fetched'])
    render('aside', {}, second)
    expect(shown()).toEqual(['guest', 'none'])
  })

  test('a store that both send stays until neither does', () => {
    render('main', { user: 'Ada' }, first)
    render('aside', { user: 'Ada' }, second)
    shown()
    render('aside', {}, second)
    expect(shown()[0]).toBe('Ada')
    render('main', {}, first)
    expect(shown()[0]).toBe('guest')
  })

  test("a user who signs out in one does not come back from the other's script", () => {
    render('main', { user: 'Ada' }, first)
    render('aside', { user: 'Ada' }, second)
    shown()
    render('aside', { user: 'guest' }, second)
    expect(shown()[0]).toBe('guest')
    render('aside', {}, second)
    expect(shown()[0]).toBe('guest')
  })

  test('different states under one key give the later, and a warning', () => {
    render('main', { user: 'Ada' }, first)
    render('aside', { user: 'Grace' }, second)
    expect(shown()[0]).toBe('Grace')
    expect(warn.mock.calls.splice(0)).toEqual([[expect.stringMatching(/two apps.*'user'/)]])
  })
})

test('a named app keeps its stores, though its script has left the page', async () => {
  const page = new Response('<head></head>', { headers: { 'content-type': 'text/html' } })
  const html = await serve({ user: 'Ada' }, () => insertState(page, { app: 'shop' })).text()
  document.querySelector('main').innerHTML = html
  render('aside', { reviews: 'good' })
  shown()
  document.querySelector('main').replaceChildren()
  render('aside', {})
  expect(shown()).toEqual(['Ada', 'none'])
  receiveStates([], { app: 'shop' })
  expect(shown()).toEqual(['guest', 'none'])
})

describe('receiveStates', () => {
  test("leaves the stores of an app with scripts alone, and that app's navigations work", () => {
    render('main', { user: 'Ada' })
    receiveStates(payload({ reviews: 'good' }))
    expect(shown()).toEqual(['Ada', 'good'])
    render('main', {})
    expect(shown()).toEqual(['guest', 'good'])
  })

  test('tells apps apart by their names', () => {
    receiveStates(payload({ user: 'Ada' }))
    receiveStates(payload({ reviews: 'good' }), { app: 'reviews' })
    expect(shown()).toEqual(['Ada', 'good'])
    receiveStates([], { app: 'reviews' })
    expect(shown()).toEqual(['Ada', 'none'])
  })

  test('tells apps apart by their copies of keelstate', async () => {
    vi.resetModules()
    const other = await import('keelstate')
    receiveStates(payload({ user: 'Ada' }))
    other.receiveStates(payload({ reviews: 'good' }))
    expect(shown()).toEqual(['Ada', 'good'])
    other.receiveStates([])
    expect(shown()).toEqual(['Ada', 'none'])
  })

  test('takes it for a navigation otherwise, and warns if it may be another app', () => {
    receiveStates(payload({ user: 'Ada' }))
    receiveStates(payload({ reviews: 'good' }))
    expect(shown()).toEqual(['guest', 'good'])
    expect(warn.mock.calls.splice(0)).toEqual([[expect.stringMatching(/'user'.*\{ app: /)]])
  })
})

describe('shared', () => {
  test('gives every copy of keelstate the first store, and runs no other factory', async () => {
    vi.resetModules()
    const other = await import('keelstate')
    const store = other.shared('session', () => new other.Store('guest'))
    const factory = vi.fn(() => new Store(0))
    expect(shared('session', factory)).toBe(store)
    expect(factory).not.toHaveBeenCalled()
    expect(shared('__proto__', factory)).toBe(factory.mock.results[0].value)
  })

  test("never hands one request's store to another", () => {
    const getSession = (user) => shared('user', () => new Store(user)).getState()
    expect(withRequest(() => [getSession('Ada'), getSession('again')])).toEqual(['Ada', 'Ada'])
    expect(withRequest(() => getSession('Grace'))).toBe('Grace')
  })

  test('refuses bad arguments, and leaves the key free', () => {
    expect(() => shared(() => new Store(0))).toThrow('needs a key')
    expect(() => shared('count', new Store(0))).toThrow('not a function')
    expect(() => shared('count', async () => new Store(0))).toThrow('not a store')
    expect(shared('count', () => new Store(1)).getState()).toBe(1)
  })
})
