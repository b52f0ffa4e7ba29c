/** @jsxImportSource preact */
import { render } from 'preact'
import { App } from './App.tsx'

render(<App />, document.querySelector('app-root')!)
