// Angular's own packages are only partly compiled, and this finishes them in the browser.
import '@angular/compiler'
import { bootstrapApplication } from '@angular/platform-browser'
import { App } from './app.ts'

await bootstrapApplication(App)
