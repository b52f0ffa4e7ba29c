export { debounce, throttle } from './delay.ts'
export { devtools } from './devtools/devtools.ts'
export { history } from './history/history.ts'
export { logger } from './logger.ts'
export { browserStorage } from './persist/browser-storage.ts'
export { cookieStorage } from './persist/cookie-storage.ts'
export { PersistError } from './persist/error.ts'
export { persistJson } from './persist/persist-json.ts'
export { persist } from './persist/persist.ts'
export { ValidationError } from './shared/schema.ts'
export { syncUrl } from './url/sync-url.ts'
export { validate } from './validate.ts'

export type { DevtoolsOptions } from './devtools/devtools.ts'
export type { HistoryControls, HistoryOptions } from './history/history.ts'
export type { LoggerOptions } from './logger.ts'
export type { CookieOptions } from './persist/cookie-storage.ts'
export type {
  PersistControls,
  PersistJsonOptions,
  PersistOptions,
  PersistStatus,
  PersistStorage,
} from './persist/types.ts'
export type { ValidationIssue } from './shared/schema.ts'
export type { Disposes, PluginTarget, UniversalPlugin } from './shared/types.ts'
export type { UrlCodec, UrlControls, UrlOptions, UrlRouter } from './url/types.ts'
export type { ValidateOptions } from './validate.ts'
