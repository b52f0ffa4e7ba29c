import '@angular/compiler'
import { Component, inject } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { provideRouter, Router, RouterOutlet } from '@angular/router'
import { setPartial, Store } from 'keelstate'
import { syncUrl } from 'keelstate/middleware'
import { createApp } from 'vue'
import { createRouter, createWebHashHistory, createWebHistory, RouterView } from 'vue-router'
import { fromVueRouter } from '../../apps/nuxt/src/url-router.ts'
import { fromAngularRouter } from '../src/angular.ts'

/** Every navigation of a router passes this guard, which a test can hold up or close. */
const gate = { hold: undefined as Promise<void> | undefined, isOpen: true }
const guard = async () => (await gate.hold, gate.isOpen)

async function startVue(history) {
  const flags = ['OPTIONS_API', 'PROD_DEVTOOLS', 'PROD_HYDRATION_MISMATCH_DETAILS']
  for (const flag of flags) globalThis[`__VUE_${flag}__`] = false
  const routes = ['/shop', '/help', '/account'].map((path) => ({
    path,
    component: { render: () => path },
  }))
  const router = createRouter({ history, routes })
  const recipe = fromVueRouter(router)
  router.beforeEach(guard)
  router.beforeEach((to, from) => to.path !== '/account' || from.fullPath)
  // Before the first navigation has ended, as a store at module level is.
  const stores = newStores(recipe)
  createApp(RouterView).use(router).mount('app-root')
  await router.isReady()
  return { ...stores, go: router.push, address: () => router.currentRoute.value.fullPath }
}

async function startAngular() {
  const Page = Component({ template: '' })(class Page {})
  const Panel = Component({ selector: 'app-panel', template: '' })(
    class Panel {
      constructor() {
        const router = fromAngularRouter(inject(Router))
        new Store({ panel: '' }).with(syncUrl({ router })).setState({ panel: 'open' })
      }
    },
  )
  const routes = ['shop', 'help', 'panel'].map((path) => ({
    path,
    component: path === 'panel' ? Panel : Page,
    canActivate: [guard],
    runGuardsAndResolvers: 'always' as const,
  }))
  const Root = Component({
    selector: 'app-root',
    imports: [RouterOutlet],
    template: '<router-outlet />',
  })(
    class Root {
      router = inject(Router)
      stores = newStores(fromAngularRouter(this.router))
    },
  )
  const application = await bootstrapApplication(Root, { providers: [provideRouter(routes)] })
  await application.whenStable()
  const { router, stores } = application.components[0].instance
  return { ...stores, go: (to) => router.navigateByUrl(to), address: () => router.url }
}

const startPlain = () => ({
  ...newStores(),
  go: (to) => history.pushState(null, '', to),
  address: () => location.pathname + location.search + location.hash,
})

function newStores(router?) {
  const filters = new Store({ q: '', page: 1, tags: [] }).with(syncUrl({ push: ['page'], router }))
  const view = new Store({ zoom: 1 }).with(syncUrl({ router }))
  return { filters, view, set: (values) => setPartial(filters, values) }
}

const app = await {
  'the History API': startPlain,
  'vue-router': () => startVue(createWebHistory()),
  'vue-router in the hash': () => startVue(createWebHashHistory()),
  "Angular's router": startAngular,
}[window.name || 'the History API']()
Object.assign(window, { app: { ...app, gate } })
