// Each component binds a list, finds it empty, fills it, and only then renders.
import '@angular/compiler'
import { Component, computed as angularComputed } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'
import { renderToString as renderSolid } from '@solidjs/web'
import { combine, focus, perRequest, Store } from 'keelstate'
import { connectStore } from 'keelstate/angular'
import { useStore as usePreactStore } from 'keelstate/preact'
import { useStore as useReactStore } from 'keelstate/react'
import { stateScript, withRequest } from 'keelstate/server'
import { useStore as useSolidStore } from 'keelstate/solid'
import { fromStore } from 'keelstate/svelte'
import { useStore as useVueStore } from 'keelstate/vue'
import { h } from 'preact'
import { renderToStringAsync as renderPreact } from 'preact-render-to-string'
import { createElement, use } from 'react'
import { prerender as renderReact } from 'react-dom/static'
import { render as renderSvelte } from 'svelte/server'
import { get } from 'svelte/store'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { computed, createSSRApp } from 'vue'
import { renderToString as renderVue } from 'vue/server-renderer'

const getShop = perRequest('shop', () => new Store({ items: [] }))
const fill = () => getShop().setState({ items: ['rope', 'sail'] })
const load = () => new Promise((resolve) => setTimeout(resolve)).then(fill)

function readTwice(read) {
  if (!read()) fill()
  return read()
}

function vueApp(bind) {
  const setup = async () => {
    const text = bind()
    if (!text.value) await load()
    return () => text.value
  }
  return renderVue(createSSRApp({ setup }))
}

function angularApp(bind) {
  class List {
    text = bind()
    constructor() {
      if (!this.text()) fill()
    }
  }
  Component({ selector: 'app-list', template: '{{ text() }}' })(List)
  const config = { providers: [provideServerRendering()] }
  return renderApplication((context) => bootstrapApplication(List, config, context), {
    document: '<app-list></app-list>',
  })
}

const renderers = {
  async React(store, select) {
    const List = () => useReactStore(store, select) || use(load())
    return new Response((await renderReact(createElement(List))).prelude).text()
  },
  Preact(store, select) {
    function List() {
      const text = usePreactStore(store, select)
      if (!text) throw load()
      return text
    }
    return renderPreact(h(() => h(List)))
  },
  Vue: (store, select) => vueApp(() => useVueStore(store, select).state),
  'Vue, through a computed': (store, select) =>
    vueApp(() => {
      const { state } = useVueStore(store, select)
      return computed(() => state.value)
    }),
  Svelte: (store, select) =>
    renderSvelte((output) => {
      const text = fromStore(store, select)
      output.push(readTwice(() => text.current))
    }).body,
  'Svelte, through the store contract': (store, select) =>
    renderSvelte((output) => {
      const text = fromStore(store, select)
      output.push(readTwice(() => get(text)))
    }).body,
  Solid: (store, select) => renderSolid(() => readTwice(useSolidStore(store, select).state)),
  Angular: (store, select) => angularApp(() => connectStore(store, select).state),
  'Angular, through a computed': (store, select) =>
    angularApp(() => {
      const { state } = connectStore(store, select)
      return angularComputed(() => state())
    }),
}

afterEach(() => vi.restoreAllMocks())

describe.each([
  ['a store', getShop, ({ items }) => items.join()],
  ['a focus', () => focus(getShop(), 'items'), (items) => items.join()],
  ['a combined store', () => combine([getShop()], ({ items }) => items.join()), undefined],
])('a write after the first read of %s shows in the HTML', (_, getStore, select) => {
  test.each(Object.keys(renderers))('%s', { timeout: 30_000 }, async (name) => {
    const warn = vi.spyOn(console, 'warn')
    await withRequest(async () => {
      expect(await renderers[name](getStore(), select)).toContain('rope,sail')
      expect(stateScript()).toContain('"rope","sail"')
    })
    expect(warn).not.toHaveBeenCalled()
  })
})
