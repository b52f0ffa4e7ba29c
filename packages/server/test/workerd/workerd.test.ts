import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'rolldown'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { scratchDirectory, writeFiles } from '../../../../scripts/tooling/outside-project.ts'
import { sources } from '../../../../scripts/tooling/sources.ts'

const CONFIG = `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "worker.js", esModule = embed "worker.js")],
    compatibilityDate = "2026-11-01",
    compatibilityFlags = ["nodejs_als"],
  ))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`

let server
let origin
let log = ''

const get = (path) => fetch(origin + path, { headers: { 'accept-encoding': 'identity' } })

beforeAll(async () => {
  const directory = scratchDirectory()
  writeFiles(directory, { 'config.capnp': CONFIG })
  await build({
    input: join(import.meta.dirname, 'worker.ts'),
    external: /^node:/,
    resolve: { alias: Object.fromEntries([...sources].map(([name, file]) => [`${name}$`, file])) },
    output: { file: join(directory, 'worker.js') },
  })
  const binary = createRequire(import.meta.url)('workerd').default
  server = spawn(binary, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: directory,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  })
  for (const output of [server.stdout, server.stderr]) output.on('data', (text) => (log += text))
  const [message] = await Promise.race([once(server.stdio[3], 'data'), once(server, 'close')])
  if (server.exitCode !== null) throw new Error(`workerd ended:\n${log}`)
  origin = `http://127.0.0.1:${JSON.parse(message).port}`
}, 60_000)

afterAll(() => void server?.kill('SIGKILL'))

test("interleaved requests each get their own user's HTML and state", async () => {
  const pages = Array.from({ length: 50 }, async (_, index) => {
    const html = await (await get(`/?user=user${index}&delay=${(index * 7) % 20}`)).text()
    expect(html.match(/user\d+/g)).toEqual([`user${index}`, `user${index}`])
  })
  await Promise.all(pages)
})

test.each([
  ['/json?user=Ada', '5'],
  ['/bytes', '3'],
])('%s keeps its Content-Length', async (path, length) => {
  const response = await get(path)
  await response.arrayBuffer()
  expect(response.headers.get('content-length')).toBe(length)
})

test("an app's own stream is read inside its request", async () => {
  expect(await (await get('/csv?user=Ada')).text()).toBe('Ada')
})

test('every store has been disposed, and nothing was logged', async () => {
  expect(await (await get('/open')).json()).toBe(0)
  server.kill('SIGKILL')
  await once(server, 'close')
  expect(log).toBe('')
})
