export { onRouterTransitionStart } from './url-router'
