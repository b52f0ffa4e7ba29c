/** The explanation behind each error. Production builds drop this table and keep the keys. */
export const messages = {
  'write loop':
    'Listeners keep writing in answer to their own writes, so the latest write was refused. Make each listener write only when the value it wants is not there yet.',
  'write in updater':
    'An updater or reducer wrote to its own store, and its result would have erased that write. Return the change instead, or write after it has returned.',
  'several errors': 'More than one callback threw. Each error is in `errors`.',
  'not a function': 'Pass the function itself, not the result of calling it.',
  'not a store':
    'Pass an object with getState() and subscribe(), such as new Store(initial). For the result of create(), pass its .store.',
  'read-only store':
    'This store has no such method. Write through the store that it is a view of, or through the writer that it does have.',
  'create(fn)':
    'A lone function could be a reducer, an initializer or the state. Use create(initial), create(reducer, initial), or create(new Store(fn)) to keep a function as state.',
  'not a plain object':
    'Getters and partial writes work on plain objects only; copying anything else would lose data. Keep the value in a field, or replace the whole state with setState.',
  'bad plugin':
    'A plugin is synchronous, and returns nothing, a cleanup function, or a plain object of additions. Put an instance in a field: return { name: instance }.',
  'bad derivation':
    'Write it as { selectors: [state => state.field], evaluator: field => result }.',
  'getter cycle': 'These getters read each other. Move what they share into a getter of its own.',
  'async result':
    'Evaluators, reducers and optimistic updates must be synchronous. Do the async work elsewhere and write its result to the store.',
  'bad focus path':
    'A path steps through plain objects, arrays and Maps. Use a string, number or symbol as the key of an object and a whole number as the index of an array, and write anything else through its parent.',
  'bad id':
    'Call byId(id) with the id itself, or byId(id, field) with the name of the field that holds it. For "no row", pass an id that no row has.',
  'bad combine':
    'Call combine([first, second], (firstState, secondState) => result), with the stores in an array.',
  'combine cycle':
    'A compute function read a combined store that is made from its own result. Use only its arguments, and list each store that it needs.',
  'bad deriveEach':
    'Call deriveEach([(state, id) => state.byId[id]], (row) => result), with the selectors in an array.',
  'bad wait':
    'Call resource(key, loader, { wait: 200 }), with a number of milliseconds from 0 to 2147483647.',
  'failed on the server':
    'What the loader threw is kept out of the page, since it may hold secrets. Log it on the server, where ready() rejects with it. Call reload() to try again.',
  'update dropped':
    'The user signed out, or the key of persist changed, before this optimistic update was confirmed. Nothing was written.',
  'write dropped':
    'The server confirmed this optimistic update, but a middleware did not pass its write on. Middleware that delays writes should use holdWrites from keelstate/plugin.',
} as const
