import { useStore } from 'keelstate/vue'
import { beforeEach, vi } from 'vitest'
import { createApp, h, onErrorCaptured, ref, Suspense, withAsyncContext } from 'vue'
import { testWaiting } from '../../../packages/core/test/async-waiting.ts'

// Vue says that Suspense is experimental.
beforeEach(() => void vi.spyOn(console, 'info').mockImplementation(() => {}))

const Results = {
  props: ['results'],
  // What `await results.ready()` compiles to in <script setup>.
  async setup({ results }) {
    const [ready, restore] = withAsyncContext(results.ready)
    await ready
    restore()
    const { state } = useStore(results)
    return () => h('p', state.value.latest)
  },
}

const Page = {
  props: ['results'],
  setup({ results }) {
    const message = ref()
    onErrorCaptured((error) => {
      message.value = error.message
      return false
    })
    const slots = { default: () => h(Results, { results }), fallback: () => h('p', 'waiting') }
    return () => message.value ?? h(Suspense, null, slots)
  },
}

let app

testWaiting("Vue's Suspense", {
  mount(results) {
    const container = document.createElement('div')
    app = createApp(Page, { results })
    app.mount(container)
    return container
  },
  unmount() {
    app?.unmount()
    app = undefined
  },
  whileChanging: 'A',
})
