import { Store } from 'keelstate'
import * as adapter from 'keelstate/svelte'
import { flushSync, mount } from 'svelte'
import Counter from './Counter.svelte'

const store = new Store({ count: 1 })
mount(Counter, { target: document.body, props: { store } })
flushSync()
window.page = { adapter, write: (count) => flushSync(() => store.setState({ count })) }
