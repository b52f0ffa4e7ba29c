import { session } from '../session.ts'

function showSession(): void {
  const { user, items } = session.getState()
  document.querySelector('h1')!.textContent =
    `${user?.name ?? 'Guest'}, ${items.length} in the cart`
}

showSession()
session.subscribe(showSession)
document.querySelector('header button')!.addEventListener('click', () => session.persist.reset())

void import('profile/mount').then(({ mount }) => mount(document.getElementById('profile')!))
void import('cart/mount').then(({ mount }) => mount(document.getElementById('cart')!))
