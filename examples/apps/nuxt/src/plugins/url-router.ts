import { fromVueRouter } from '../url-router'

export default defineNuxtPlugin((nuxt) => {
  const urlRouter = fromVueRouter(useRouter(), (listener) =>
    nuxt.hook('page:loading:start', listener),
  )
  return { provide: { urlRouter } }
})
