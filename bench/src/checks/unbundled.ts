// Checks that the published files work in a browser through an import map alone.
import { once } from 'node:events'
import { cpSync, globSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { basename, dirname, join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isDeepStrictEqual } from 'node:util'
import { transformSync } from 'esbuild'
import { launchChromium } from '../browser.ts'
import { BROWSER_ENTRIES } from '../entries.ts'
import { stagePackage } from '../stage.ts'
import { vendorFrameworks } from './vendor.ts'
import { verdict } from './verdict.ts'

const EXPECTED = {
  process: 'undefined',
  saved: true,
  canUndo: true,
  roundTrip: ['rope', 'sail'],
  serverState: 'initial',
  error: 'keelstate: not a function (listener)',
}

const stage = stagePackage()
const { directory, packageDirectory } = stage
checkImportMeta()
await writeSite()
const server = await serve()
const browser = await launchChromium()
try {
  const page = await browser.newPage()
  page.on('pageerror', (error) => verdict(false, `the page threw ${error.message}`))
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`)
  for (const name of Object.keys(BROWSER_ENTRIES)) {
    const count = await page.evaluate<number>(
      `import('${name}').then((m) => Object.keys(m).length)`,
    )
    verdict(count > 0, `${name} loads with no bundler, and has ${count} exports`)
  }
  const seen = await page.evaluate(`import('/page.js').then((page) => page.usePackage())`)
  verdict(isDeepStrictEqual(seen, EXPECTED), `it works there: ${JSON.stringify(seen)}`)
  await page.getByText('2 in the cart').waitFor()
} finally {
  await browser.close()
  server.close()
}

/** All but the command and the build-time modules can end up in a browser or in CommonJS. */
function checkImportMeta(): void {
  const files = globSync('dist/**/*.js', {
    cwd: packageDirectory,
    exclude: ['dist/conformance/src/cli/**', 'dist/packages/{astro,nuxt}/src/index.js'],
  })
  const offenders = files.filter((file) => {
    const source = readFileSync(join(packageDirectory, file), 'utf8')
    // The parser warns of each real use, and of none in a comment or a string.
    const { warnings } = transformSync(source, { format: 'cjs' })
    return warnings.some(({ id }) => id === 'empty-import-meta')
  })
  const found = offenders.join(', ') || 'none'
  verdict(
    files.length > 0 && offenders.length === 0,
    `import.meta in ${files.length} files: ${found}`,
  )
}

async function writeSite(): Promise<void> {
  const devalue = fileURLToPath(import.meta.resolve('devalue'))
  cpSync(dirname(devalue), join(directory, 'devalue'), { recursive: true })
  cpSync(new URL('unbundled-page.js', import.meta.url), join(directory, 'page.js'))
  const imports: Record<string, string> = await vendorFrameworks(stage)
  imports.devalue = `/devalue/${basename(devalue)}`
  for (const [name, file] of Object.entries(BROWSER_ENTRIES)) {
    imports[name] = posix.join('/node_modules/keelstate', file)
  }
  const importMap = `<script type="importmap">${JSON.stringify({ imports })}</script>`
  writeFileSync(join(directory, 'index.html'), `<!doctype html>${importMap}<main></main>`)
}

async function serve(): Promise<Server> {
  const site = createServer((request, response) => {
    // Parsing as a URL resolves any `..`, so the path stays inside the directory.
    const { pathname } = new URL(request.url!, 'http://127.0.0.1')
    try {
      const body = readFileSync(join(directory, pathname))
      const type = pathname.endsWith('.html') ? 'text/html' : 'text/javascript'
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body)
    } catch {
      response.writeHead(404).end()
    }
  })
  await once(site.listen(0, '127.0.0.1'), 'listening')
  return site
}
