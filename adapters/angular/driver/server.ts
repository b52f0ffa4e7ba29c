import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'
import { providersFor } from './application.ts'
import { Root, type AngularView } from './probe.ts'

export async function renderToString(view: AngularView, isIncremental = false): Promise<string> {
  const providers = [provideServerRendering(), ...providersFor(view, isIncremental)]
  const page = await renderApplication(
    (context: BootstrapContext) => bootstrapApplication(Root, { providers }, context),
    { document: '<body><test-root></test-root></body>' },
  )
  return page.slice(page.indexOf('<body>') + '<body>'.length, page.lastIndexOf('</body>'))
}
