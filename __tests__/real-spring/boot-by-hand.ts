// Fixes that do not come from the engine, to show the judge ones that are right and wrong.

import { applicationOf, PLAIN } from '../support/generated-boot/index.js'
import { judge } from './boot-judge.js'
import { trialWith } from './boot-search.js'

const CONFIG = 'src/main/java/app/Config.java'
const PROVIDER = 'org.springframework.beans.factory.ObjectProvider'
const LITE = '@Configuration(proxyBeanMethods = false)'
const CALLEE = /public (?:static )?(.+) (pool1|lock|logger)\(/

// Each edit takes the text of `Config`, and the callee's type and name.

export const replacing = (old, replacement) => (text) => text.replace(old, replacement)
/** Puts `value` in the place of each call at a site. */
export const calling =
  (value, site = 's1') =>
  (text, { name }) =>
    text.replace(new RegExp(`(${name}|client1)\\(\\)(?=.*// ${site}$)`, 'gm'), value)
export const taking = (parameter) =>
  replacing(/(?<=public \S+ (?:client1|getFront1|call)\()(\)?)/, (end) => parameter + (end || ', '))
export const withField = (field) => replacing(/\}\n$/, `${field}\n}\n`)
export const all =
  (...edits) =>
  (text, callee) =>
    edits.reduce((result, edit) => edit(result, callee), text)

export const proxyOn = replacing(LITE, '@Configuration')
export const proxyOff = replacing(/@Configuration$/m, LITE)
export const given = (type) => all(taking(`${type} given`), calling('given'))
export const parameter = (text, callee) =>
  all(taking(`${callee.type} ${callee.name}`), calling(callee.name))(text, callee)
export const provider = (text, callee) =>
  all(
    withField(
      `@org.springframework.beans.factory.annotation.Autowired ${PROVIDER}<${callee.type}> provider;`
    ),
    calling('provider.getObject()')
  )(text, callee)

/** The recipe's application in one generation, with an edit as its fix. `from` edits the original. */
export function trialByHand(
  recipe,
  edit,
  { isUnproxy = false, fixedSites = ['s1'], from = all(), ...likely } = {}
) {
  const application = applicationOf(recipe, { isProxied: isUnproxy })
  const { files } = application
  files[CONFIG] = from(files[CONFIG])
  const [, type, name] = CALLEE.exec(Object.values(files).join('\n'))
  const fixed = { ...files, [CONFIG]: edit(files[CONFIG], { type, name }) }
  return trialWith(recipe, application, fixed, {
    isUnproxy,
    fixedSites,
    ...likely,
    generations: [PLAIN.generation]
  })
}

/** The kinds of fault that the judge finds, or that it had nothing to go by. */
export async function verdictOn(trial, ask) {
  const { failures, judged } = await judge(trial, ask)
  const kinds = [...new Set(failures.map(({ kind }) => kind))]
  return kinds.join(', ') || (judged.length > 0 ? 'accepted' : 'not judged')
}
