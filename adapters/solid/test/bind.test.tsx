import { cleanup } from '@solidjs/testing-library'
import { createStoreContext, useStore } from 'keelstate/solid'
import { afterEach, expect, test } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'

afterEach(cleanup)

test('with no owner, the error names the fix', () => {
  expect(() => useStore(newStore(0))).toThrow(/component or inside createRoot/)
  expect(() => createStoreContext().useInstance()).toThrow(/Ctx.Provider/)
})
