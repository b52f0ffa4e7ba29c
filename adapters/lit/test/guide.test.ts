import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readGuide } from '../../../conformance/scripts/guide.ts'

test.each(['server.ts', 'bind.ts'])('the guide quotes %s as it ships', (name) => {
  expect(readGuide().files[name]).toBe(
    readFileSync(join(import.meta.dirname, '../src', name), 'utf8'),
  )
})
