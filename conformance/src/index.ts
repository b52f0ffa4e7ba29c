export { defineDriver } from './driver.ts'
export { registerScenarios } from './register.ts'

export type {
  Binding,
  Driver,
  Feature,
  Frame,
  HeldView,
  Lacks,
  Mounted,
  Signals,
  Source,
  TestStore,
  View,
  Write,
} from './driver.ts'
export type { RegisterOptions } from './register.ts'
export type { Report } from './report/report.ts'
export type { Tier } from './scenario.ts'
