import { setImmediate as nextTurn } from 'node:timers/promises'
import { JSDOM } from 'jsdom'
import { derive, newStoreDef, perRequest, receiveStates, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { collectStates, stateScript, withRequest } from 'keelstate/server'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

const getUser = perRequest('user', () => new Store('guest'))
let error

const scriptFor = (user) =>
  withRequest(() => {
    if (user !== undefined) getUser().setState(user)
    return stateScript()
  })
const open = (html) => vi.stubGlobal('document', new JSDOM(html).window.document)
const states = () => [getUser().getState(), getServerState(getUser())]

function navigate(user) {
  document.head.innerHTML = scriptFor(user)
}

beforeEach(() => {
  error = vi.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

test("the page has one store, which has the server's data and its getters from the start", () => {
  const newCart = newStoreDef({
    derivations: { getSize: derive([(cart) => cart.items], (items) => items.size) },
  })
  const getCart = perRequest('cart', () => newCart({ items: new Set() }))
  open(withRequest(() => getCart().setState({ items: new Set([1n]) }) ?? stateScript()))
  expect(getCart()).toBe(getCart())
  expect(getServerState(getCart()).getSize()).toBe(1)
  expect(getCart().getState().items).toEqual(new Set([1n]))
  expect(error).not.toHaveBeenCalled()
})

test('markup in the state, the key and the nonce stays text, also through replace', () => {
  const text = `</script><!--<script>"'&amp;$&$'$\`\u2028<img src=x>`
  const getText = perRequest(text, () => new Store(''))
  const script = withRequest(() => getText().setState(text) ?? stateScript({ nonce: text }))
  open('<head>%</head><body><p></p></body>'.replace('%', script))
  const names = [...document.querySelectorAll('*')].map((element) => element.localName)
  expect(names).toEqual(['html', 'head', 'script', 'body', 'p'])
  expect(document.scripts[0].type).toBe('application/json')
  expect(document.scripts[0].getAttribute('nonce')).toBe(text)
  expect(getText().getState()).toBe(text)
})

test('a navigation with new data updates the store, though nobody asks for it', async () => {
  open(scriptFor('Ada'))
  const store = getUser()
  navigate('Grace')
  await nextTurn()
  expect([store.getState(), getServerState(store)]).toEqual(['Grace', 'Grace'])
  navigate('guest')
  expect(states()).toEqual(['guest', 'guest'])
  expect(getUser()).toBe(store)
})

test("a navigation with the same data keeps the user's edits, and hydrates its HTML", () => {
  open(scriptFor('Ada'))
  getUser().setState('edited')
  navigate('Ada')
  expect(states()).toEqual(['edited', 'Ada'])
})

test.each([
  ['no data', () => scriptFor(undefined), 0],
  ['a damaged script', () => scriptFor('Grace').replace(']]]', '') + '<meta>', 1],
  ['a damaged state', () => scriptFor('Grace').replace(',["Grace"]', ''), 1],
])("a navigation with %s takes the last page's data away, once", (_, script, errors) => {
  open(scriptFor('Ada'))
  getUser()
  document.head.innerHTML = script()
  expect(states()).toEqual(['guest', 'guest'])
  expect(error).toHaveBeenCalledTimes(errors)
  getUser().setState('edited')
  navigate(undefined)
  expect(states()).toEqual(['edited', 'guest'])
})

test("a state in a new page's second script is not taken away first", () => {
  open(scriptFor('Ada'))
  getUser().setState('edited')
  document.head.innerHTML = scriptFor(undefined) + scriptFor('Ada').replace(':0', ':1')
  expect(states()).toEqual(['edited', 'Ada'])
})

test("users' content with the script's id does not hide it", () => {
  open(`<h1 id="keelstate:state:0"></h1>${scriptFor('Ada')}`)
  expect(states()).toEqual(['Ada', 'Ada'])
})

test('states can travel in a payload, with no script', () => {
  const payload = JSON.stringify(withRequest(() => getUser().setState('Ada') ?? collectStates()))
  expect(() => receiveStates(JSON.parse(payload))).toThrow('in the browser')
  open('')
  expect(() => receiveStates(payload)).toThrow('collectStates()')
  receiveStates(JSON.parse(payload))
  expect(states()).toEqual(['Ada', 'Ada'])
  receiveStates([])
  expect(states()).toEqual(['guest', 'guest'])
  expect(error).not.toHaveBeenCalled()
})

test('the defaults are no news to a store that has had no data', () => {
  open(scriptFor(undefined))
  getUser().setState('edited')
  navigate('guest')
  expect(states()).toEqual(['edited', 'guest'])
  navigate(undefined)
  expect(states()).toEqual(['edited', 'guest'])
  expect(error).not.toHaveBeenCalled()
})

test("a store that is first used after a navigation does not get the earlier page's data", () => {
  open(scriptFor('Ada'))
  perRequest('other', () => new Store(0))()
  navigate(undefined)
  expect(states()).toEqual(['guest', 'guest'])
})

test('a script that is still arriving is read when it is whole', async () => {
  open(scriptFor('Ada'))
  const [script] = document.scripts
  const whole = script.textContent
  script.textContent = whole.slice(0, 5)
  vi.spyOn(document, 'readyState', 'get').mockReturnValue('loading')
  const store = getUser()
  script.textContent = whole
  await nextTurn()
  expect(store.getState()).toBe('Ada')
  expect(error).not.toHaveBeenCalled()
})

test.each([
  ['missing', () => '<h1 id="keelstate:state:0">[["user",["Eve"]]]</h1>', /no state script/],
  ['cut short', (script) => script.replace(']]]', '') + '<meta>', /script is damaged/],
  ['of another shape', (script) => script.replace(/\[.*\]/, '{}') + '<meta>', /script is damaged/],
  ['damaged in one state', (script) => script.replace('["Ada"]', '{}'), /'user' is damaged/],
])('a script that is %s gives the defaults and one error', (_, damage, message) => {
  open(damage(scriptFor('Ada')))
  expect(states()).toEqual(['guest', 'guest'])
  expect(error.mock.calls.map(([text]) => text)).toEqual([expect.stringMatching(message)])
})

test('hot reload keeps the store', async () => {
  open(scriptFor('Ada'))
  const factory = () => new Store(0)
  const store = perRequest('count', factory)()
  vi.resetModules()
  expect((await import('keelstate')).perRequest('count', factory)()).toBe(store)
})
