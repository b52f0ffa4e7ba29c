import { createApp } from 'vue'
import Profile from './Profile.vue'

export function mount(target: Element): void {
  createApp(Profile).mount(target)
}
