/** What any framework can do. A driver has them or not, but cannot call them not applicable. */
export const CORE_FEATURES = ['selectors', 'children', 'props', 'swap', 'input'] as const

/** What only some frameworks have. A driver lists each in `supports` or in `lacks`. */
export const FRAMEWORK_FEATURES = [
  'portal',
  'keepAlive',
  'errorBoundary',
  'suspense',
  'lazy',
  'strictMode',
  'rerenders',
  'fieldInput',
  'providerSwap',
  'ownContext',
  'appContext',
  'assignment',
  'currentReads',
  'lazyReads',
  'renderScope',
  'sharedBindings',
  'resources',
  'placeholders',
  'transitions',
  'serverUpdates',
  'serverCleanup',
] as const

/** What only some frameworks have, and a driver has by filling the field of that name. */
export const FRAMEWORK_FIELDS = [
  'signals',
  'ways',
  'renderToStream',
  'hydrateStream',
  'mountHeld',
] as const
