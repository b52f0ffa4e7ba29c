import { readFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { ROOT } from '../stage.ts'

const PACKAGES = [
  'react',
  'preact',
  'vue',
  'svelte',
  '@angular/core',
  'solid-js',
  'zustand',
  '@tanstack/store',
  '@xstate/store',
  'nanostores',
  'react-redux',
  '@reduxjs/toolkit',
  'reselect',
  '@preact/signals',
  'pinia',
  '@ngrx/signals',
  'zod',
]

/** When and on what a run was made. */
export interface Setting {
  date: string
  machine: string
  versions: Record<string, string>
}

export function describeSetting(chromium: string): Setting {
  const memory = Math.round(totalmem() / 2 ** 30)
  return {
    date: new Date().toISOString().slice(0, 10),
    machine: `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${memory} GiB, ${type()}`,
    versions: {
      Node: process.versions.node,
      Chromium: chromium,
      jsdom: versionOf('jsdom', ROOT),
      ...Object.fromEntries(PACKAGES.map((name) => [name, versionOf(name, join(ROOT, 'bench'))])),
    },
  }
}

function versionOf(name: string, member: string): string {
  const manifest = readFileSync(join(member, 'node_modules', name, 'package.json'), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

/** Whether other programs take more than half a core, over one second. */
export async function isMachineBusy(): Promise<boolean> {
  const readBusyMs = (): number =>
    cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0)
  const before = readBusyMs()
  await sleep(1000)
  return readBusyMs() - before > 500
}
