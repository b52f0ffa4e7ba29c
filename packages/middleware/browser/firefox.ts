import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { launch } from 'puppeteer-core'

/** Playwright drives only its own build of Firefox, and Puppeteer the one that users have. */
export function launchFirefox() {
  const directories = (process.env.PATH ?? '').split(delimiter)
  const executablePath =
    process.env.FIREFOX_PATH ??
    ['firefox-esr', 'firefox']
      .flatMap((command) => directories.map((directory) => join(directory, command)))
      .find(existsSync)
  if (executablePath) return launch({ browser: 'firefox', executablePath })
  throw new Error(
    'No Firefox was found on PATH. Install one (on Debian: apt-get install firefox-esr), or set FIREFOX_PATH to its executable.',
  )
}
