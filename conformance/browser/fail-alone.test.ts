import { test } from 'vitest'
import { expectEachToFailAlone } from '../test/fail-alone.ts'

test('in Chromium, a scenario that loops, hangs or leaves an error behind fails alone', () =>
  expectEachToFailAlone('--browser'))
