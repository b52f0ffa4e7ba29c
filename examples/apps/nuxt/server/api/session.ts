import { loadUser } from '../../src/session'

// Stands for signing in and out, and for asking who is signed in.
export default defineEventHandler(async (event) => {
  if (event.method === 'POST') setCookie(event, 'user', 'Ada')
  else if (event.method === 'DELETE') deleteCookie(event, 'user')
  return { user: await loadUser(getCookie(event, 'user')) }
})
