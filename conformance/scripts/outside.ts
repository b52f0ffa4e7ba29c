// Uses the packed package as others would: follows the adapter guide, and gates a SvelteKit app.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  createProject,
  packTarball,
  pnpm,
  run,
  scratchDirectory,
  tryRun,
  versionsOf,
  writeFiles,
} from '../../scripts/tooling/outside-project.ts'
import type { Report } from '../src/report/report.ts'
import { readGuide } from './guide.ts'

const tarball = packTarball()
const tools = versionsOf('.', 'vite', 'jsdom')

function gate(project: string, ...parameters: string[]) {
  const command = join(project, 'node_modules/.bin/keelstate-conformance')
  return tryRun(project, command, ...parameters, '--format', 'json', '--output', 'report.json')
}

function readReport(project: string): Report {
  return JSON.parse(readFileSync(join(project, 'report.json'), 'utf8')) as Report
}

function followTheGuide(): void {
  const { guide, files } = readGuide()
  const parameters = /^npx keelstate-conformance (.+)$/m.exec(guide)![1]!.split(' ')
  const project = createProject(files, [tarball, ...versionsOf('scripts/docs-check', 'lit')])

  const unequipped = gate(project, ...parameters)
  assert.equal(unequipped.status, 2, unequipped.output)
  assert.match(unequipped.output, /npm install --save-dev vite jsdom/)
  run(project, 'npm', 'install', '--save-dev', '--no-audit', '--prefer-offline', ...tools)

  const sound = gate(project, ...parameters)
  assert.match(sound.output, /not applicable: .*npm install --save-dev fast-check/)
  assert.equal(sound.status, 0, sound.output)
  const { tier, counts } = readReport(project).drivers[0]!
  assert.deepEqual({ tier, failed: counts.fail }, { tier: 'advanced', failed: 0 }, sound.output)
  console.log(`PASS the guide's Lit adapter passes ${counts.pass} rules`)

  const seeded = gate(project, ...parameters, '--filter=random', '--seed=2')
  assert.equal(seeded.status, 2, seeded.output)
  assert.match(seeded.output, /npm install --save-dev fast-check/)
  // The workspace has the major before this one.
  const fastCheck = 'fast-check@5'
  run(project, 'npm', 'install', '--save-dev', '--no-audit', '--prefer-offline', fastCheck)
  assert.match(gate(project, ...parameters, '--filter=random').output, /^PASS lit: 2 passed/m)
  console.log('PASS the gate is green without fast-check, and runs random programs with it')

  const adapter = files['bind.ts']!
  const leaking = adapter.replace(/^ {2}hostDisconnected\(.*?^ {2}}$/ms, '')
  assert.notEqual(leaking, adapter)
  writeFiles(project, { 'bind.ts': leaking })
  const broken = gate(project, ...parameters, '--filter=1', '--filter=2')
  assert.equal(broken.status, 1, broken.output)
  const shownInGuide = /^```text\n(.*?)^```$/ms.exec(guide)![1]!.replace(/^ +/gm, '')
  const firstFailure = broken.output.slice(broken.output.indexOf('✗')).replace(/^ +/gm, '')
  assert.equal(firstFailure.slice(0, shownInGuide.length), shownInGuide)
  console.log('PASS without its cleanup it fails rule 2.1, as the guide shows')
}

/** pnpm hides what a package does not declare, and SvelteKit's plugin takes over any build. */
function gateSvelteKitUnderPnpm(): void {
  const project = scratchDirectory()
  writeFiles(project, {
    'package.json': '{ "private": true, "type": "module" }',
    'vite.config.js':
      "import { sveltekit } from '@sveltejs/kit/vite'\nexport default { plugins: [sveltekit()] }",
    'src/app.html': '<head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body>',
    '.svelte-kit/output/kept.txt': "the app's own build",
  })
  const svelte = ['svelte', '@sveltejs/vite-plugin-svelte', '@testing-library/svelte']
  const packages = [...tools, ...versionsOf('adapters/svelte', ...svelte), '@sveltejs/kit@3.5.3']
  run(project, ...pnpm, 'add', '--ignore-scripts', '--prefer-offline', tarball, ...packages)

  const { status, output } = gate(project, 'keelstate/svelte/driver')
  assert.equal(status, 0, output)
  assert.equal(readReport(project).drivers[0]!.tier, 'keelstate')
  const kept = readFileSync(join(project, '.svelte-kit/output/kept.txt'), 'utf8')
  assert.equal(kept, "the app's own build")
  console.log('PASS the shipped Svelte driver passes in a SvelteKit app under pnpm')
}

followTheGuide()
gateSvelteKitUnderPnpm()
