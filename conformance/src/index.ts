export { defineDriver } from './driver.ts'
export { registerScenarios } from './register.ts'

export type { Driver, Feature, Mounted, TestStore, View, Write } from './driver.ts'
export type { RegisterOptions } from './register.ts'
export type { Report } from './report/report.ts'
export type { Tier } from './scenario.ts'
