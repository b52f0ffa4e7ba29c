import { transformSync } from '@babel/core'
import { act, cleanup, render } from '@testing-library/react'
import reactCompiler from 'babel-plugin-react-compiler'
import { derive, newStoreDef, setPartial } from 'keelstate'
import { create } from 'keelstate/react'
import { createElement } from 'react'
import { c as useMemoCache } from 'react/compiler-runtime'
import { afterEach, expect, test } from 'vitest'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
afterEach(cleanup)

/** Compiles `function Count() { body }`, and checks that the compiler did memoise it. */
function compile(body: string, useTodos: unknown) {
  const { code } = transformSync(`function Count() { ${body} }`, {
    filename: 'Count.js',
    configFile: false,
    plugins: [[reactCompiler, { panicThreshold: 'all_errors', compilationMode: 'all' }]],
  })
  const [runtimeImport, ...lines] = code.split('\n')
  expect(runtimeImport).toBe('import { c as _c } from "react/compiler-runtime";')
  // oxlint-disable-next-line typescript/no-implied-eval -- runs the compiler's output
  const link = new Function('_c', 'useTodos', 'createElement', `${lines.join('\n')}\nreturn Count`)
  return link(useMemoCache, useTodos, createElement)
}

test.each([
  ['in a selector', 'const [open] = useTodos(s => s.getOpen())', 'open'],
  ['destructured', 'const [{ getOpen }] = useTodos()', 'getOpen()'],
  ['selected as a function', 'const [getOpen] = useTodos(s => s.getOpen)', 'getOpen()'],
  ['as a method', 'const [state] = useTodos()', 'state.getOpen()'],
])('under React Compiler, a getter stays current %s', async (_, hook, call) => {
  const store = newStoreDef({
    derivations: { getOpen: derive([(s) => s.todos], (todos) => todos.filter(Boolean)) },
  })({ todos: ['a', ''] })
  const Count = compile(`${hook}; return createElement('p', null, ${call}.join())`, create(store))
  const { container } = render(createElement(Count))
  expect(container.textContent).toBe('a')
  await act(async () => setPartial(store, { todos: ['a', 'b'] }))
  expect(container.textContent).toBe('a,b')
})
