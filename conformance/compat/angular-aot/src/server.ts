import '@angular/compiler'
import { mergeApplicationConfig } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'
import { App, createConfig } from './app.js'

export function render(): Promise<string> {
  const serverConfig = mergeApplicationConfig(
    { providers: [provideServerRendering()] },
    createConfig(),
  )
  return renderApplication((context) => bootstrapApplication(App, serverConfig, context), {
    document: '<base href="/"><body><app-root></app-root></body>',
    url: '/',
  })
}
