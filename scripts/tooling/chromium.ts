import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

/** The path of the browser named by `CHROMIUM_PATH`, or else of the first one found on `PATH`. */
export function findChromium(env: NodeJS.ProcessEnv = process.env): string {
  if (env.CHROMIUM_PATH) {
    if (isExecutable(env.CHROMIUM_PATH)) return env.CHROMIUM_PATH
    throw new Error(
      `CHROMIUM_PATH is ${env.CHROMIUM_PATH}, which is not an executable. Correct it, or unset it to search PATH.`,
    )
  }
  const suffix = process.platform === 'win32' ? '.exe' : ''
  const directories = (env.PATH ?? '').split(delimiter).filter(Boolean)
  const found = COMMANDS.flatMap((command) =>
    directories.map((directory) => join(directory, command + suffix)),
  ).find(isExecutable)
  if (found) return found
  throw new Error(
    'No Chromium or Chrome was found on PATH. Install one (on Debian: apt-get install chromium), or set CHROMIUM_PATH to its executable.',
  )
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}
