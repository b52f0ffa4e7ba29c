// Runs a command with the workspace's tools and Node, which pnpm first installs if they are missing.
// The command may be `pnpm` itself. Plain JavaScript, because it starts on the user's own Node.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const command = process.argv.slice(2)
const forPnpm = command[0] === 'pnpm' ? command.slice(1) : ['exec', ...command]
const forNpx = ['--yes', 'pnpm@12.29.0', '--dir', process.cwd(), ...forPnpm]

// On Windows npx is a batch file, which only a shell can start.
const shell = process.platform === 'win32'
const { status, error } = spawnSync('npx', shell ? forNpx.map((word) => `"${word}"`) : forNpx, {
  // npx reads every package that is installed where it starts, and here there are none.
  cwd: fileURLToPath(new URL('.', import.meta.url)),
  stdio: 'inherit',
  shell,
})
if (error) throw error
process.exitCode = status ?? 1
