import { spawnSync } from 'node:child_process'
import { repository } from './outside-project.ts'

/** Runs a script that imports the package by its public names. */
export const NODE_ON_SOURCE = 'node --import ./scripts/tooling/source-names.ts'

/**
 * Runs the task that the first argument names, and passes the other arguments to its last command.
 * With no argument it runs every task. It stops at the first command that fails.
 */
export function runTasks(tasks: Record<string, string[]>): void {
  const [chosen, ...parameters] = process.argv.slice(2)
  if (chosen !== undefined && !Object.hasOwn(tasks, chosen)) {
    console.error(`There is no "${chosen}". Choose one of: ${Object.keys(tasks).join(', ')}.`)
    process.exit(2)
  }
  for (const name of chosen ? [chosen] : Object.keys(tasks)) {
    const start = Date.now()
    console.log(`\n== ${name}`)
    for (const command of tasks[name]!) {
      const [program, ...words] = command.split(' ')
      if (command === tasks[name]!.at(-1)) words.push(...parameters)
      // On Windows the tools are batch files, which only a shell can start.
      const shell = process.platform === 'win32'
      const { status, error } = spawnSync(program!, words, {
        cwd: repository,
        stdio: 'inherit',
        shell,
      })
      if (error) throw error
      if (status !== 0) process.exit(status ?? 1)
    }
    console.log(`== ${Math.round((Date.now() - start) / 1000)} s`)
  }
}
