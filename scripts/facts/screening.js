// Writes what src/libraries/screening.ts reads.
import { ancestorsOf, metaAnnotationsOf } from './hierarchy.js'

const FACTORY = 'org.springframework.beans.factory.'
const CONFIGURATION = 'org.springframework.context.annotation.Configuration'

const SUBTYPES = {
  factoryPostProcessors: [`${FACTORY}config.BeanFactoryPostProcessor`],
  registryPostProcessors: [`${FACTORY}support.BeanDefinitionRegistryPostProcessor`],
  beanPostProcessors: [`${FACTORY}config.BeanPostProcessor`],
  priorityBeanPostProcessors: [
    `${FACTORY}config.BeanPostProcessor`,
    'org.springframework.core.PriorityOrdered'
  ]
}

const LEADING_TO = {
  configurationAnnotations: CONFIGURATION,
  componentAnnotations: 'org.springframework.stereotype.Component',
  beanAnnotations: 'org.springframework.context.annotation.Bean'
}

export function screeningOf(extracts) {
  const kinds = {}
  const beanMethodNames = {}
  const add = (sets, key, name) => (sets[key] ??= new Set()).add(name)
  for (const { types } of extracts) {
    for (const type of types.values()) {
      if (!type.isAccessible) continue
      const simple = type.name.split('.').at(-1)
      const ancestors = ancestorsOf(type.name, types)
      for (const [kind, needed] of Object.entries(SUBTYPES)) {
        if (needed.every((each) => ancestors.includes(each))) add(kinds, kind, simple)
      }
      for (const { name } of ancestors.flatMap((each) => types.get(each)?.beanMethods ?? [])) {
        add(beanMethodNames, simple, name)
      }
      const metas = type.kind === 'annotation' ? metaAnnotationsOf(type.name, types) : []
      for (const [kind, target] of Object.entries(LEADING_TO)) {
        if (metas.includes(target)) add(kinds, kind, simple)
      }
      if (metas.includes(CONFIGURATION) && canBeLite(type, metas, types)) {
        add(kinds, 'liteAnnotations', simple)
      }
    }
  }
  const sorted = (sets) =>
    Object.keys(sets)
      .sort()
      .map((key) => [key, [...sets[key]].sort()])
  return JSON.stringify({
    kinds: Object.fromEntries(sorted(kinds)),
    beanMethodNames: sorted(beanMethodNames)
  })
}

function canBeLite(type, metas, types) {
  const isSwitch = (name) => name === 'proxyBeanMethods'
  return (
    type.elements.some(({ name, aliasFor }) => isSwitch(name) || isSwitch(aliasFor?.attribute)) ||
    metas
      .flatMap((each) => types.get(each)?.annotations ?? [])
      .some(({ attributes }) => attributes.proxyBeanMethods?.includes(false))
  )
}
