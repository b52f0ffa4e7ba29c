export { defineDriver } from './driver.ts'

export type { Driver, Feature, Mounted, TestStore, View, Write } from './driver.ts'
