import { chromium, type Browser } from 'playwright-core'
import { findChromium } from '../../scripts/tooling/chromium.ts'

const FLAGS = [
  '--js-flags=--expose-gc',
  // Each window would load these as pages of its own, while the first samples are taken.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton',
]

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: FLAGS })
}
