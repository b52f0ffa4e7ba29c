import { fork } from 'node:child_process'
import { once } from 'node:events'
import type { Sample } from '../../workloads/trial.ts'
import type { Job, Host } from './host.ts'

export async function startInNode(job: Job, withDom: boolean): Promise<Host> {
  const child = fork(new URL('child.ts', import.meta.url), [JSON.stringify({ ...job, withDom })], {
    // With the usual stack, nanostores cannot subscribe to a chain of 1,000.
    execArgv: [...process.execArgv, '--expose-gc', '--stack-size=4000'],
  })
  const exited = once(child, 'exit')
  const nextMessage = async (): Promise<Sample> => {
    const [message] = await Promise.race([once(child, 'message'), exited.then(() => [])])
    if (!message) throw new Error('A benchmark process failed. Its error is above.')
    return message as Sample
  }
  await nextMessage()
  return {
    sample: (entrant, trial) => {
      child.send([entrant, trial])
      return nextMessage()
    },
    close: async () => {
      if (child.connected) child.disconnect()
      await exited
    },
  }
}
