// Runs the built command on each other version, the way an app that has that major installed would.
import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Report } from '../src/report/report.ts'
import {
  readManifest,
  repository,
  run,
  scratchDirectory,
  tryRun,
} from '../../scripts/tooling/outside-project.ts'

const VERSIONS = [
  { member: 'react-18', driver: 'react', framework: 'react' },
  { member: 'preact-10', driver: 'preact', framework: 'preact' },
  { member: 'vue-3.6', driver: 'vue', framework: 'vue' },
  { member: 'svelte-5.7', driver: 'svelte', framework: 'svelte' },
  { member: 'svelte-5.25', driver: 'svelte', framework: 'svelte' },
  { member: 'solid-1', driver: 'solid', framework: 'solid-js' },
  { member: 'angular-19.0', driver: 'angular', framework: '@angular/core' },
  { member: 'angular-19', driver: 'angular', framework: '@angular/core' },
  { member: 'angular-20', driver: 'angular', framework: '@angular/core' },
  { member: 'angular-21', driver: 'angular', framework: '@angular/core' },
]

function check({ member, driver, framework }: (typeof VERSIONS)[number]): boolean {
  const project = join(import.meta.dirname, member)
  const installed = join(project, 'node_modules/keelstate')
  const reportFile = join(scratchDirectory(), 'report.json')
  try {
    for (const name of ['dist', 'package.json']) {
      cpSync(join(repository, name), join(installed, name), { recursive: true })
    }
    const command = join(installed, 'dist/conformance/src/cli/bin.js')
    const flags = ['--format', 'json', '--output', reportFile]
    const { status, output } = tryRun(project, process.execPath, command, driver, ...flags)
    if (status !== 0) {
      console.log(`FAIL ${member}\n${output}`)
      return false
    }
  } finally {
    rmSync(installed, { recursive: true, force: true })
  }
  const { version, counts } = (JSON.parse(readFileSync(reportFile, 'utf8')) as Report).drivers[0]!
  const expected = readManifest(project).devDependencies[framework]
  if (version === expected) console.log(`PASS ${framework} ${version}: ${counts.pass} scenarios`)
  else console.log(`FAIL ${member}: expected ${framework} ${expected}, but ${version} was loaded`)
  return version === expected
}

const names = process.argv.slice(2)
const chosen = VERSIONS.filter(({ member }) => names.length === 0 || names.includes(member))
if (chosen.length < names.length) {
  throw new Error(`Choose from ${VERSIONS.map(({ member }) => member).join(', ')}.`)
}
run(repository, process.execPath, 'scripts/build.mjs')
if (chosen.map(check).includes(false)) process.exitCode = 1
