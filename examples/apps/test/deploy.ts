import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, rmSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { repository, run, writeFiles } from '../../../scripts/tooling/outside-project.ts'
import type { App } from './apps.ts'

const NO_TELEMETRY = {
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
}

/** Copies an app out of the repository, installs the packed package in it, and builds it. */
export function build(app: App, directory: string, tarball: string): void {
  Object.assign(process.env, NO_TELEMETRY)
  rmSync(join(directory, 'src'), { recursive: true, force: true })
  cpSync(join(repository, 'examples/apps', app.name), directory, { recursive: true })
  cpSync(join(repository, 'examples/apps/shared'), join(directory, 'src'), { recursive: true })
  // Chromium asks for an icon, even as its tab closes, and some servers log an error if there is none.
  writeFiles(directory, { [`${app.name === 'sveltekit' ? 'static' : 'public'}/favicon.ico`]: '' })
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--ignore-scripts']
  run(directory, 'npm', 'install', ...flags, tarball)
  const [command, ...parameters] = app.build
  run(directory, join(directory, 'node_modules/.bin', command), ...parameters)
}

export interface Deployment {
  url: string
  /** What the server has written to its standard error. */
  errors: () => string
  /** Waits for the server to log this error, and forgets it. Fails if anything else came first. */
  expectError: (message: RegExp) => Promise<void>
  /** Answers the app's next request for the news. */
  sendNews: (text: string) => Promise<void>
  /** The server's heap in bytes, after garbage collection. */
  measureHeap: () => Promise<number>
  stop: () => Promise<void>
}

export async function serve(app: App, directory: string): Promise<Deployment> {
  const waiting: ((text: string) => void)[] = []
  const news = createServer((_, response) => waiting.push((text) => response.end(text)))
  const spare = createServer()
  const [newsPort, port] = [await listen(news), await listen(spare)]
  await once(spare.close(), 'close')

  const url = `http://127.0.0.1:${port}`
  const probe = ['--expose-gc', '--import', join(import.meta.dirname, 'heap-probe.ts')]
  const server = spawn(process.execPath, [...probe, ...app.serve], {
    cwd: directory,
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    env: {
      ...process.env,
      ...NO_TELEMETRY,
      NODE_ENV: 'production',
      HOST: '127.0.0.1',
      PORT: String(port),
      NEWS_URL: `http://127.0.0.1:${newsPort}`,
    },
  })
  const exited = once(server, 'exit')
  let errors = ''
  server.stderr!.on('data', (chunk: Buffer) => (errors += chunk.toString()))
  const stop = async (): Promise<void> => {
    news.close().closeAllConnections()
    server.kill('SIGKILL')
    await exited
  }

  const answers = (): Promise<unknown> =>
    fetch(url).then(
      (page) => page.text(),
      () => false,
    )
  try {
    await until('the server to answer', async () => {
      if (server.exitCode !== null) throw new Error(`The server ended:\n${errors}`)
      return (await answers()) !== false
    })
  } catch (error) {
    await stop()
    throw error
  }

  return {
    url,
    errors: () => errors,
    async expectError(message) {
      await until(`the server to log ${message}`, () => message.test(errors))
      assert.match(errors.split('\n')[0]!, message)
      errors = ''
    },
    async sendNews(text) {
      await until('the app to ask for the news', () => waiting.length > 0)
      waiting.shift()!(text)
    },
    async measureHeap() {
      server.send('heap')
      return ((await once(server, 'message')) as [number])[0]
    },
    stop,
  }
}

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return (server.address() as AddressInfo).port
}

export async function until(what: string, check: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = Date.now() + 30_000
  while (!(await check())) {
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${what}.`)
    await sleep(50)
  }
}
