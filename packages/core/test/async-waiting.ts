// What each framework's own way of waiting for a resource must do. The adapters' tests run it.
import { resource, Store } from 'keelstate'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { pretendServer } from './async-support.ts'

/** Long enough for a loaded machine. */
const POLL = { interval: 5, timeout: 10_000 }
const TEST = { timeout: 30_000 }

export function newSearch() {
  const server = pretendServer()
  const query = new Store('a')
  return { ...server, query, results: resource(query, server.call) }
}

/** React and Preact hide content that suspends again, and keep it in the document. */
function visibleText(container) {
  const copy = container.cloneNode(true)
  for (const hidden of copy.querySelectorAll('[style*="display: none"]')) hidden.remove()
  return copy.textContent.trim()
}

/**
 * `mount` renders the value under a fallback that says "waiting", and a boundary that shows an
 * error's message. `whileChanging` is what the page shows while the key after "A" is loading.
 */
export function testWaiting(
  title,
  { mount, unmount, whileChanging, act = async (work) => work() },
) {
  async function start() {
    const logs = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
    const search = newSearch()
    let container
    await act(() => void (container = mount(search.results)))
    const shows = async (text) => {
      await new Promise((resolve) => setTimeout(resolve))
      await expect.poll(() => visibleText(container), POLL).toBe(text)
      expect(logs.flatMap((log) => log.mock.calls)).toEqual([])
    }
    await shows('waiting')
    return { ...search, shows }
  }

  describe(title, TEST, () => {
    afterEach(async () => {
      await unmount()
      vi.restoreAllMocks()
    })

    test('waits for the newest key, and then follows keys and reloads', async () => {
      const { query, results, calls, keys, shows } = await start()
      await act(() => query.setState('newer'))
      await act(() => calls[0].resolve('too late'))
      await act(() => calls[1].resolve('A'))
      await shows('A')
      await act(() => query.setState('b'))
      await shows(whileChanging)
      await act(() => query.setState('c'))
      await act(() => calls[3].resolve('C'))
      await shows('C')
      await act(results.reload)
      await act(() => calls[4].resolve('C again'))
      await shows('C again')
      expect(keys()).toEqual(['a', 'newer', 'b', 'c', 'c'])
    })

    test('a failure reaches the boundary, and is not loaded again', async () => {
      const { calls, shows } = await start()
      await act(() => calls[0].reject(new Error('offline')))
      await shows('offline')
      expect(calls).toHaveLength(1)
    })

    test('once the view has gone, a new key loads nothing', async () => {
      const { query, calls, shows } = await start()
      await act(() => calls[0].resolve('A'))
      await shows('A')
      await act(unmount)
      query.setState('b')
      expect(calls).toHaveLength(1)
    })
  })
}

/** For a framework that holds changes back. `mount` renders the key, the status and the value. */
export function testHolding({ mount, unmount }) {
  test(
    'a new key is held back with its status, and they appear with the answer',
    TEST,
    async () => {
      onTestFinished(unmount)
      const { query, results, calls } = newSearch()
      const container = mount(query, results)
      const pause = () => new Promise((resolve) => setTimeout(resolve, 5))
      await pause()
      calls[0].resolve('A')
      await expect.poll(() => visibleText(container), POLL).toBe('a ready A')
      const seen = new Set()
      const observer = new MutationObserver(() => seen.add(visibleText(container)))
      observer.observe(container, { subtree: true, childList: true, characterData: true })
      for (const key of ['b', 'c']) {
        query.setState(key)
        await pause()
      }
      calls[2].resolve('C')
      await expect.poll(() => [...seen], POLL).toEqual(['c ready C'])
    },
  )
}
