import type { Sample, Settings, Trials } from '../../workloads/trial.ts'

/** A process that has loaded one workload. */
export interface Host {
  sample: (entrant: string, trial: string) => Promise<Sample>
  close: () => Promise<void>
}

export interface Job {
  script: string
  settings: Settings
}

/** The global that a bundled workload sets. */
export interface WorkloadGlobal {
  workload: { entrants: Record<string, (settings: Settings) => Trials> }
}
