import { render } from '@solidjs/web'
import { App } from './App.tsx'

render(() => <App />, document.querySelector('app-root')!)
