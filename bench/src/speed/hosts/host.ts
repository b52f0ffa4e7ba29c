import type { Entrant, Sample, Settings } from '../../workloads/trial.ts'

/** A process that has loaded one workload. */
export interface Host {
  sample: (entrant: string, trial: string) => Promise<Sample>
  close: () => Promise<void>
}

export interface Job {
  script: string
  settings: Settings
  /** Time by the main thread's use of the processor, which other programs disturb less. */
  processorTime?: boolean
  /** Print a profile on closing. */
  profile?: boolean
}

/** The global that a bundled workload sets. */
export interface WorkloadGlobal {
  workload: { entrants: Record<string, Entrant> }
}
