import { clientMethod, clientMethods, SHOP, shop, statements, TYPES } from './shop.js'

const FULL = { annotation: '@Configuration' }
const far = { before: statements(6) }
const edit = (before, after) => [
  { ...TYPES, ...(before && { [SHOP]: shop(before) }) },
  { [SHOP]: shop(after) }
]

/** The base and head of each pull request that release 1.0.0 reviewed in released-comments.json. */
export const UPGRADES = {
  'one suggestion': edit(undefined, {}),
  'two parts': edit({ uses: 'null' }, {}),
  'a diff': edit({ ...far, uses: 'null' }, far),
  'proxying off': edit({ ...FULL, methods: clientMethods(2) }, { methods: clientMethods(2) }),
  'a lost annotation': edit(FULL, { annotation: '' }),
  'a plain class': edit(undefined, { annotation: '' }),
  'no fix': edit(undefined, {
    methods: [clientMethod(), '    Object other() {\n        return pool();\n    }\n']
  }),
  'another rule': edit(FULL, { annotation: '@Configuration\nfinal' })
}
