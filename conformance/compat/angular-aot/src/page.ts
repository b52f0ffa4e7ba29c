// Angular's own packages ship partly compiled. The components of this app need no compiler.
import '@angular/compiler'
import { bootstrapApplication } from '@angular/platform-browser'
import { App, createConfig, selectedLate, store } from './app.js'

const serverNode = document.querySelector('output')
store.setState({ labels: ['stored first', 'stored second'] })
Object.assign(window, { app: { store, selectedLate, serverNode } })
await bootstrapApplication(App, createConfig())
