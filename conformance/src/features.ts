/** What any framework can do. A driver has them or not, but cannot call them not applicable. */
export const CORE_FEATURES = ['selectors', 'children', 'props', 'swap'] as const

/** What only some frameworks have. */
export const FRAMEWORK_FEATURES = ['portals'] as const
