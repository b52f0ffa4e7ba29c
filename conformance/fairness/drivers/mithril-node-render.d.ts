declare module 'mithril-node-render' {
  export default function render(vnode: import('mithril').Children): Promise<string>
}
