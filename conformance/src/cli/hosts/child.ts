import { fork, type ChildProcess } from 'node:child_process'
import { ownModule } from '../layout.ts'
import type { Host } from './host.ts'
import type { Message, Reply } from './worker.ts'

/** A Node process. Given the URL of jsdom it runs bundles in a window; otherwise it has no DOM. */
export function childHost(verbose: boolean, jsdom?: string): Host {
  let child: ChildProcess | undefined

  const kill = (): void => {
    process.off('exit', kill)
    child?.kill('SIGKILL')
    child = undefined
  }

  const start = (): ChildProcess => {
    process.on('exit', kill)
    const output = verbose ? process.stderr : 'ignore'
    return fork(ownModule('conformance/src/cli/hosts/worker'), {
      execArgv: ['--experimental-vm-modules', '--expose-gc', '--no-warnings'],
      stdio: ['ignore', output, output, 'ipc'],
    })
  }

  return {
    async load(bundle) {
      // A window can be replaced within its process. Node's own globals cannot.
      if (!jsdom) kill()
      child ??= start()
      await send(child, { bundle, jsdom })
    },
    ask: async (request) =>
      JSON.parse((await send(child!, { request: JSON.stringify(request) }))!) as unknown,
    stop: async () => kill(),
  }
}

async function send(child: ChildProcess, message: Message): Promise<string | undefined> {
  const reply = await new Promise<Reply>((resolve) => {
    const finish = (reply: Reply): void => {
      child.off('message', finish).off('exit', onExit)
      resolve(reply)
    }
    const onExit = (code: number | null, signal: string | null): void =>
      finish({ error: `its process ended with ${signal ?? `exit code ${code}`}` })
    child.on('message', finish).on('exit', onExit)
    child.send(message, (error) => error && finish({ error: 'its process had ended' }))
  })
  if (reply.error !== undefined) throw Object.assign(new Error(reply.error), { stack: reply.stack })
  return reply.answer
}
