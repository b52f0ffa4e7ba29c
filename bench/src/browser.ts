import { chromium, type Browser } from 'playwright-core'
import { findChromium } from '../../conformance/src/cli/chromium.ts'

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: ['--js-flags=--expose-gc'] })
}
