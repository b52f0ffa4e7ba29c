import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { PassThrough, Readable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { focus, hydrate, perRequest, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { debounce } from 'keelstate/middleware'
import { stateScript, withRequest } from 'keelstate/server'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'

const dispose = vi.fn()
const getUser = perRequest('user', () => new Store('guest').with(() => dispose))
let warn

beforeEach(() => {
  dispose.mockReset()
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

describe('the accessor', () => {
  test('gives interleaved requests a store each', async () => {
    const names = Array.from({ length: 50 }, (_, index) => `user ${index}`)
    const handle = async (name, index) => {
      getUser().setState(name)
      for (let turn = index % 7; turn > 0; turn--) await nextTurn()
      return getServerState(getUser())
    }
    const shown = names.map((name, index) => withRequest(() => handle(name, index)))
    expect(await Promise.all(shown)).toEqual(names)
    expect(withRequest(() => getUser().getState())).toBe('guest')
    expect(warn).not.toHaveBeenCalled()
  })

  test('gives a request inside another, such as an internal fetch, its own', () => {
    withRequest(() => {
      getUser().setState('Ada')
      expect(withRequest(() => getUser().getState())).toBe('guest')
      expect(getUser().getState()).toBe('Ada')
    })
  })

  test('throws outside a request, with the fix', () => {
    expect(getUser).toThrow(/'user'.*withRequest/)
    expect(() => stateScript()).toThrow(/withRequest/)
  })

  test('works across two copies of the package, and so across hot reload', async () => {
    vi.resetModules()
    const core = await import('keelstate')
    const server = await import('keelstate/server')
    expect(core.perRequest).not.toBe(perRequest)
    const factory = () => new Store('guest')
    const [getOurs, getTheirs] = [perRequest('a', factory), core.perRequest('a', factory)]
    server.withRequest(() => {
      getOurs().setState('Ada')
      expect(getTheirs()).toBe(getOurs())
      expect(stateScript()).toContain('Ada')
    })
    expect(warn).not.toHaveBeenCalled()
  })

  test('warns of one key for two factories', () => {
    withRequest(() => [getUser(), perRequest('user', () => new Store(0))()])
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('two different factories'))
  })

  test('does not warn of one factory that two tools have compiled', () => {
    const texts = [
      "() => new Store(load('a'))",
      '() => new __vite_ssr_import_0__.Store(/* @__PURE__ */ (0,__vi_import_1__.load)("a"))',
      '()=>new Store$1(\n  load(`a`), // A note\n)',
    ]
    const factories = texts.map((text) =>
      Object.assign(() => new Store(0), { toString: () => text }),
    )
    withRequest(() => factories.map((factory) => perRequest('a', factory)()))
    expect(warn).not.toHaveBeenCalled()
  })

  test('refuses a factory that gives a shared store, a focus or no store', () => {
    const shared = new Store({ name: '' })
    const getShared = perRequest('shared', () => shared)
    withRequest(getShared)
    expect(() => withRequest(getShared)).toThrow('must make a new, writable store')
    const getFocus = perRequest('focus', () => focus(new Store({ name: '' }), 'name'))
    expect(() => withRequest(getFocus)).toThrow('must make a new, writable store')
    expect(() => withRequest(perRequest('async', async () => shared))).toThrow('not a store')
    expect(() => perRequest(() => shared)).toThrow('needs a key')
    expect(() => perRequest('store', shared)).toThrow('not a function')
  })

  test('a store that was kept cannot be shown to another request, in production too', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    let kept
    const first = withRequest(async () => {
      kept = getUser()
      await nextTurn()
    })
    expect(() => withRequest(() => getServerState(kept))).toThrow('belongs to another request')
    await first
    expect(() => withRequest(() => kept.getState())).toThrow('belongs to another request')
  })
})

test('a callback that runs in a finished request cannot send its state again', async () => {
  const response = new PassThrough()
  const inFirst = withRequest(() => getUser().setState('Ada') ?? AsyncLocalStorage.snapshot(), {
    response,
  })
  await once(response.end().resume(), 'close')
  expect(() => inFirst(stateScript)).toThrow("may be another user's page")
  inFirst(() => getServerState(getUser()))
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("another user's page"))
})

describe('the stores are disposed', () => {
  const disposals = () => dispose.mock.calls.length

  test('after a value, a promise, a throw and a rejection', async () => {
    const fail = () => {
      getUser()
      throw new Error('failed')
    }
    withRequest(getUser)
    expect(() => withRequest(fail)).toThrow('failed')
    const pending = withRequest(async () => [getUser(), await nextTurn()])
    expect(disposals()).toBe(2)
    await pending
    await expect(withRequest(async () => fail())).rejects.toThrow('failed')
    expect(disposals()).toBe(4)
  })

  function respond(pull) {
    const init = {
      status: 404,
      headers: [
        ['set-cookie', 'a=1'],
        ['set-cookie', 'b=2'],
      ],
    }
    return withRequest(async () => {
      getUser().setState('Ada')
      return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), init)
    })
  }

  test('after a Response has been read, which renders inside the request', async () => {
    const response = await respond((controller) => {
      controller.enqueue(new TextEncoder().encode(getServerState(getUser())))
      controller.close()
    })
    await nextTurn()
    expect(disposals()).toBe(0)
    expect([response.status, response.headers.getSetCookie()]).toEqual([404, ['a=1', 'b=2']])
    expect([await response.text(), disposals()]).toEqual(['Ada', 1])
  })

  test('after a Response has failed, or been cancelled during a read', async () => {
    const failing = await respond((controller) => controller.error(new Error('failed')))
    await expect(failing.text()).rejects.toThrow('failed')
    const reader = (await respond(() => {})).body.getReader()
    const read = reader.read()
    await nextTurn()
    await reader.cancel()
    expect([(await read).done, disposals()]).toEqual([true, 2])
  })

  test("after a web stream, which keeps React's allReady", async () => {
    const allReady = Promise.resolve()
    const stream = withRequest(() => Object.assign(ReadableStream.from([getUser()]), { allReady }))
    expect([stream.allReady, disposals()]).toEqual([allReady, 0])
    await Array.fromAsync(stream)
    expect(disposals()).toBe(1)
  })

  test.each([
    ['that is returned', (response) => withRequest(() => getUser() && response)],
    ['given as the response', (response) => withRequest(getUser, { response })],
    ['piped to', (response) => withRequest(() => getUser() && { pipe: getUser }).pipe(response)],
  ])('after a Node stream %s has closed', async (_, handle) => {
    const response = new PassThrough()
    handle(response)
    await nextTurn()
    expect(disposals()).toBe(0)
    await once(response.destroy(), 'close')
    expect(disposals()).toBe(1)
  })

  test.each([
    ['a generator', (chunks) => chunks],
    ['a Node stream', (chunks) => Readable.from(chunks)],
  ])('after %s that renders as it is read, to its end or not', async (_, wrap) => {
    async function* render() {
      getUser().setState('Ada')
      yield getServerState(getUser())
      yield getServerState(getUser())
    }
    const respond = () => withRequest(() => wrap(render()))
    expect(await Array.fromAsync(respond())).toEqual(['Ada', 'Ada'])
    for await (const chunk of respond()) if (chunk) break
    await nextTurn()
    expect(disposals()).toBe(2)
    expect(warn).not.toHaveBeenCalled()
  })

  test('after pipeTo, and with the response if a render is never piped', async () => {
    const render = () => getUser() && { pipe() {}, pipeTo: nextTurn }
    await withRequest(render).pipeTo()
    const response = new PassThrough()
    withRequest(render, { response })
    expect(disposals()).toBe(1)
    await once(response.destroy(), 'close')
    expect(disposals()).toBe(2)
  })

  test('after a generator is closed before it began', async () => {
    async function* render() {}
    await withRequest(() => getUser() && render()).return()
    expect(disposals()).toBe(1)
  })

  test.each([
    ['piped to', (render, response) => withRequest(render).pipe(response)],
    ['given', (render, response) => withRequest(render, { response })],
  ])('after the response that is %s is aborted, under a Node stream', async (_, handle) => {
    const response = new PassThrough()
    handle(() => getUser() && new Readable({ read() {} }), response)
    await nextTurn()
    expect(disposals()).toBe(0)
    await once(response.destroy(), 'close')
    expect(disposals()).toBe(1)
  })

  test('after an abort, with no warning about the rest of the render', async () => {
    let rest = Promise.resolve('')
    const stream = withRequest(() => {
      rest = nextTurn().then(() => getServerState(getUser()))
      return new ReadableStream()
    })
    await stream.cancel()
    expect([await rest, disposals()]).toEqual(['guest', 1])
    expect(warn).not.toHaveBeenCalled()
  })

  test('after a Response is dropped unread, and not while one is held', async () => {
    setFlagsFromString('--expose-gc')
    const collect = runInNewContext('gc')
    const handle = () => withRequest(() => new Response(getUser().getState()))
    const held = handle().body.getReader()
    handle()
    await vi.waitFor(() => expect(collect() ?? disposals()).toBe(1), { timeout: 20_000 })
    while (!(await held.read()).done) expect(disposals()).toBe(1)
    expect(disposals()).toBe(2)
  })

  test('all, though one throws', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    dispose.mockImplementation(() => {
      throw new Error('failed')
    })
    const getOther = perRequest('other', () => new Store(0).with(() => dispose))
    expect(withRequest(() => getUser() && getOther() && 'html')).toBe('html')
    expect([disposals(), error.mock.calls.length]).toEqual([2, 2])
  })

  test('too early if the handler returns first, which keeps the data and warns', async () => {
    const shown = await new Promise((resolve) =>
      withRequest(() => {
        getUser().setState('Ada')
        setImmediate(() => resolve(getServerState(getUser())))
      }),
    )
    expect(shown).toBe('Ada')
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('{ response }'))
  })
})

describe('what is rendered', () => {
  test('is the current state, whether hydrate or an ordinary write made it', () => {
    withRequest(() => {
      hydrate(getUser(), 'Ada')
      getUser().setState('Grace')
      expect(getServerState(getUser())).toBe('Grace')
      expect(stateScript()).toContain('Grace')
    })
    expect(warn).not.toHaveBeenCalled()
  })

  test("is the script's state once there is a script, and a later write warns once", () => {
    withRequest(() => {
      getUser().setState('Ada')
      const script = stateScript()
      getUser().setState('Grace')
      hydrate(getUser(), 'Edsger')
      expect([getServerState(getUser()), stateScript()]).toEqual(['Ada', script])
    })
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('after the state script'))
  })

  test.each([
    ['a render', getServerState],
    ['the script', () => stateScript()],
  ])('has the writes that debounce holds, in %s', (_, show) => {
    const getName = perRequest('name', () => new Store('guest').with(debounce(1000)))
    expect(withRequest(() => getName().setState('Ada') ?? show(getName()))).toContain('Ada')
    expect(warn).not.toHaveBeenCalled()
  })

  test('is the defaults for a store that the script does not hold', () => {
    withRequest(() => {
      stateScript()
      getUser().setState('Ada')
      expect(getServerState(getUser())).toBe('guest')
    })
    expect(warn).toHaveBeenCalledOnce()
  })

  test('a write after a render warns, unless it is equal or this is production', () => {
    const getCart = perRequest('cart', () => new Store({ items: [] }))
    const write = (items) =>
      withRequest(() => {
        getServerState(focus(getCart(), 'items'))
        getCart().setState({ items })
      })
    write([])
    vi.stubEnv('NODE_ENV', 'production')
    write(['rope'])
    expect(warn).not.toHaveBeenCalled()
    vi.unstubAllEnvs()
    write(['rope'])
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringContaining('after a view had rendered'),
    )
  })

  test('has a write that comes between a first read and the render, with no warning', () => {
    withRequest(() => {
      if (getServerState(getUser()) === 'guest') getUser().setState('Ada')
      expect([getServerState(getUser()), stateScript()]).toEqual([
        'Ada',
        expect.stringContaining('Ada'),
      ])
    })
    expect(warn).not.toHaveBeenCalled()
  })

  test('a state that cannot be sent is reported with its store and path', () => {
    const getBad = perRequest('bad', () => new Store({ run() {} }))
    expect(() => withRequest(() => getBad() && stateScript())).toThrow(/state\.run.*'bad'/)
  })
})
