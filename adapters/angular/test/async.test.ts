// @vitest-environment node
import '@angular/compiler'
import { Component, provideAppInitializer } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'
import { perRequest, resource, Store } from 'keelstate'
import { connectStore } from 'keelstate/angular'
import { stateScript, withRequest } from 'keelstate/server'
import { afterEach, expect, test, vi } from 'vitest'
import { pretendServer } from '../../../packages/core/test/async-support.ts'

afterEach(() => vi.restoreAllMocks())

const { call, calls } = pretendServer()
const getQuery = perRequest('query', () => new Store(null))
const getResults = perRequest('results', () => resource(getQuery(), call))

const App = Component({
  selector: 'app-root',
  template: '<p>{{ results().status }} {{ results().value }}</p>',
})(
  class {
    results = connectStore(getResults()).state
  },
)

const providers = [
  provideServerRendering(),
  provideAppInitializer(() =>
    getResults()
      .ready()
      .catch(() => {}),
  ),
]

function renderPage(query) {
  return withRequest(async () => {
    getQuery().setState(query)
    const html = await renderApplication(
      (context) => bootstrapApplication(App, { providers }, context),
      { document: '<app-root></app-root>' },
    )
    return html + stateScript()
  })
}

test("server rendering waits for each request's own answer, and sends it along", async () => {
  vi.spyOn(console, 'log').mockImplementation(() => {})
  const logs = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  const pages = Promise.all(['ada', 'bob', 'down', null].map(renderPage))
  await expect.poll(() => calls.length, { timeout: 10_000 }).toBe(3)
  for (const { key, resolve, reject } of calls.toReversed()) {
    if (key === 'down') reject(new Error('secret'))
    else resolve(`found-${key}`)
  }
  const html = await pages
  expect(html.map((page) => /<p>(.*?) ?<\/p>/.exec(page)[1])).toEqual([
    'ready found-ada',
    'ready found-bob',
    'failed',
    'idle',
  ])
  // Once in the view, and once in the state script.
  expect(html.map((page) => page.match(/found-\w+|secret/g))).toEqual([
    ['found-ada', 'found-ada'],
    ['found-bob', 'found-bob'],
    null,
    null,
  ])
  expect(logs.flatMap((log) => log.mock.calls)).toEqual([])
}, 20_000)
