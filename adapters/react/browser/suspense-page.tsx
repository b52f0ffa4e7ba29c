import { startTransition } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { App, store } from './suspense-app.tsx'

const { promise, resolve } = Promise.withResolvers()
const [controls, errors] = [{}, []]
const serverNode = document.getElementById('late')

hydrateRoot(document.getElementById('root'), <App gate={promise} controls={controls} />, {
  onRecoverableError: (error) => errors.push(error.message),
})
Object.assign(window, {
  app: { store, controls, errors, serverNode, startTransition, openGate: resolve },
})
