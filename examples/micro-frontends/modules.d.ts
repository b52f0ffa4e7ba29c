declare module '*/mount' {
  export function mount(target: Element): void
}

declare module '*.vue' {
  const component: import('vue').Component
  export default component
}
