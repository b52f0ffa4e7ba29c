// Which version of a package to suggest. A package manager takes the newest, whether or not it runs
// on this Node or fits what the project has.
import { findPeer } from './peers.ts'

/** The lowest Node of each major that a release runs on. The last stands for all later ones too. */
type Nodes = string[]

/** Each package's majors, newest first, from their `engines`. */
const RELEASES = {
  jsdom: [
    [31, ['22.22.2', '24.15', '26']],
    [29, ['20.19', '22.13', '24']],
    [26, ['18']],
  ],
  vite: [
    [8, ['20.19', '22.12']],
    [6, ['18']],
  ],
  '@angular/core': [
    [22, ['22.22.3', '24.15', '26']],
    [21, ['20.19', '22.12', '24']],
    [19, ['18']],
  ],
  'solid-js': [
    [2, ['22.12']],
    [1, ['18']],
  ],
} satisfies Record<string, [major: number, Nodes][]>

export interface Machine {
  node: string
  /** The project's version of a package, if it has one. */
  installed: (name: string) => string | undefined
}

const HERE: Machine = { node: process.versions.node, installed: (name) => findPeer(name)?.version }

/** What to install for a package that is missing, or that does not run here. */
export function toInstallable(name: string, machine: Machine = HERE): string {
  const range = rangeOf(name, machine)
  return range === undefined ? name : `${name}@${range}`
}

export function isSolid1(machine: Machine = HERE): boolean {
  return isBelow(versionOf('solid-js', machine), '2')
}

function rangeOf(name: string, machine: Machine): string | undefined {
  if (name === 'vite') return olderVite(machine)
  if (name === 'jsdom' || name === 'solid-js') return newestFor(name, machine)
  if (name.startsWith('@angular/')) return versionOf('@angular/core', machine)
  if (name === 'react-dom') return machine.installed('react')
  if (name === '@solidjs/testing-library') return isSolid1(machine) ? '0.8' : '1.0.0-rc.2'
  if (name === 'vite-plugin-solid') return '2'
  if (name !== '@sveltejs/vite-plugin-svelte') return undefined
  const vite = machine.installed('vite') ?? olderVite(machine) ?? '8'
  if (isBelow(vite, '6')) return '4'
  if (isBelow(vite, '7')) return '5'
  return isBelow(vite, '8') ? '6' : '7'
}

/** The major to ask for, if the newest does not fit. Svelte's plugin for Vite 8 needs a late Svelte. */
function olderVite(machine: Machine): string | undefined {
  const newest = newestFor('vite', machine)
  if (newest !== '8') return newest
  const svelte = machine.installed('svelte')
  return svelte && isBelow(svelte, '5.46.4') ? '7' : undefined
}

/** The version that the project has, or else the major that it will be told to install. */
function versionOf(name: keyof typeof RELEASES, machine: Machine): string {
  return machine.installed(name) ?? newestFor(name, machine)
}

function newestFor(name: keyof typeof RELEASES, { node }: Machine): string {
  const runs = (nodes: Nodes): boolean =>
    !isBelow(node, nodes.find((lowest) => parseInt(lowest) === parseInt(node)) ?? nodes.at(-1)!)
  const releases = RELEASES[name]
  return String((releases.find(([, nodes]) => runs(nodes)) ?? releases.at(-1)!)[0])
}

function isBelow(version: string, other: string): boolean {
  return version.localeCompare(other, 'en', { numeric: true }) < 0
}
