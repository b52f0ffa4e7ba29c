import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeFiles } from '../../scripts/tooling/outside-project.ts'
import { findMissingImports } from '../src/cli/imports.ts'
import { findTarget } from '../src/cli/targets.ts'
import { toInstallable } from '../src/cli/versions.ts'
import { bin, runNode, scratchDirectory } from './run-node.ts'

const SVELTE = '@sveltejs/vite-plugin-svelte'

test.each([
  ['jsdom', '20.11.0', {}, 'jsdom@26'],
  ['jsdom', '20.20.2', {}, 'jsdom@29'],
  ['jsdom', '22.22.1', {}, 'jsdom@29'],
  ['jsdom', '22.22.2', {}, 'jsdom@31'],
  ['jsdom', '23.11.0', {}, 'jsdom@26'],
  ['jsdom', '24.9.0', {}, 'jsdom@29'],
  ['jsdom', '25.1.0', {}, 'jsdom@29'],
  ['jsdom', '28.0.0', {}, 'jsdom@31'],
  ['vite', '20.11.0', {}, 'vite@6'],
  ['vite', '20.20.2', {}, 'vite'],
  ['vite', '24.21.0', { svelte: '5.7.0' }, 'vite@7'],
  ['react-dom', '24.21.0', { react: '18.3.1' }, 'react-dom@18.3.1'],
  ['@angular/common', '20.20.2', {}, '@angular/common@21'],
  ['@angular/common', '24.21.0', { '@angular/core': '19.2.3' }, '@angular/common@19.2.3'],
  ['solid-js', '20.20.2', {}, 'solid-js@1'],
  ['@solidjs/testing-library', '20.20.2', {}, '@solidjs/testing-library@0.8'],
  [SVELTE, '20.11.0', {}, `${SVELTE}@5`],
  [SVELTE, '24.21.0', { vite: '7.1.0' }, `${SVELTE}@6`],
  [SVELTE, '24.21.0', { svelte: '5.7.0' }, `${SVELTE}@6`],
  [SVELTE, '24.21.0', {}, `${SVELTE}@7`],
])('%s on Node %s, beside %j, is suggested as %s', (name, node, versions, expected) => {
  const installed = (other: string) => (versions as Record<string, string>)[other]
  expect(toInstallable(name, { node, installed })).toBe(expected)
})

test('one message names what all the drivers lack', { timeout: 120_000 }, async () => {
  const directory = scratchDirectory()
  writeFiles(directory, {
    'a.ts': 'import "absent-a"',
    'b.ts': 'import "absent-b"\nimport "absent-a"',
  })
  const { code, stderr } = await runNode([bin, join(directory, 'a.ts'), join(directory, 'b.ts')])
  expect(stderr).toMatch(/--save-dev absent-a absent-b\n$/)
  expect(code).toBe(2)
})

test('with no Vite to build it, a driver is read for its imports', () => {
  const directory = scratchDirectory()
  writeFiles(directory, {
    'driver.ts': `
      import { defineDriver } from 'keelstate/conformance'
      import type { Type } from 'only-types'
      import {
        first,
        second,
      } from "@absent/named/deep"
      // import 'commented'
      /*
      import 'commented-block'
      */
      import 'node:fs'; import 'installed'; import './probe.js'
      const text = "taken from 'a string'"`,
    'probe.ts': `export * from 'absent-reexport'\nimport './driver'\nawait import('absent-lazy')`,
    'node_modules/installed/package.json': '{}',
  })
  expect(findMissingImports(findTarget(join(directory, 'driver.ts')))).toEqual([
    '@absent/named',
    'absent-lazy',
    'absent-reexport',
  ])
})
