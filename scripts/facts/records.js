// Writes a type's record. src/libraries/records.ts reads it, and describes the parts.

const OBJECT = 'java.lang.Object'
const KINDS = ['class', 'interface', 'enum', 'record', 'annotation']
const RETURNS = ['void', 'self', 'value', 'mixed']
const NULLNESS = ['never', 'possible', 'unknown']
/** The parts whose order means nothing, so that generations can share single items. */
const ADDING_UP = ['m', 'b', 'z']
const CLASS_NAME = /^([a-z]\w*\.)+[A-Z][\w.]*$/

const bits = (...flags) => flags.reduce((sum, flag) => sum * 2 + Number(flag), 0)
const isEmpty = (part) =>
  part === undefined || (typeof part === 'object' && !Object.keys(part).length)

function trimmed(items) {
  while (isEmpty(items.at(-1))) items.pop()
  return items
}

/** One line for the type's versions, one for each generation. `id` gives a name's index. */
export function recordOf(versions, id) {
  const masks = new Map()
  versions.forEach((type, generation) => {
    for (const [key, part] of Object.entries(type ? partsOf(type, id) : {})) {
      if (isEmpty(part)) continue
      for (const item of ADDING_UP.includes(key) ? part : [part]) {
        const text = JSON.stringify([key, item])
        masks.set(text, (masks.get(text) ?? 0) | (1 << generation))
      }
    }
  })
  const layers = new Map()
  for (const [text, mask] of masks) {
    const [key, item] = JSON.parse(text)
    const parts = layers.get(mask) ?? {}
    parts[key] = ADDING_UP.includes(key) ? [...(parts[key] ?? []), item] : item
    layers.set(mask, parts)
  }
  return JSON.stringify([...layers]).slice(1, -1)
}

function partsOf(type, id) {
  const signature = ({ name, isVariable, arguments: given, dimensions, bound }) => {
    const head = isVariable || name === '?' ? name : id(name)
    if (bound) return [head, given.map(signature), dimensions, bound]
    if (dimensions > 0) return [head, given.map(signature), dimensions]
    return given.length > 0 ? [head, given.map(signature)] : head
  }
  const value = (each) => {
    if (typeof each === 'object') return annotation(each)
    return CLASS_NAME.test(each) ? id(each) : each
  }
  const annotation = ({ name, attributes }) => {
    const entries = Object.entries(attributes).map(([key, values]) => [key, values.map(value)])
    return trimmed([id(name), Object.fromEntries(entries)])
  }
  const member = (each) =>
    trimmed([each.name, signature(each.type), each.annotations.map(annotation)])
  const methods = ([name, facts]) => {
    const flags =
      (NULLNESS.indexOf(facts.nullness) << 5) +
      (RETURNS.indexOf(facts.returns) << 3) +
      bits(facts.takesOnlyValueFunctions, facts.onlyReads, facts.isOverridable)
    const implied = { void: 'void', self: type.name }[facts.returns]
    if (facts.returnType === implied) return [name, flags]
    return [name, flags, facts.returnType ? id(facts.returnType) : -1]
  }
  const beanMethod = (each) =>
    trimmed([
      each.name,
      bits(each.isStatic, each.isFinal),
      signature(each.returnType),
      each.annotations.map(annotation),
      each.parameters.map(member)
    ])
  const element = ({ name, defaultValue, aliasFor }) => [
    name,
    defaultValue?.map(value) ?? 0,
    ...(aliasFor ? [id(aliasFor.annotation), aliasFor.attribute] : [])
  ]
  const { superclass, functional } = type
  return {
    k: (KINDS.indexOf(type.kind) << 3) + bits(!type.isAccessible, type.isAbstract, type.isFinal),
    t: type.typeParameters,
    s: superclass && superclass.name !== OBJECT ? signature(superclass) : undefined,
    i: type.interfaces.map(signature),
    a: type.annotations.map(annotation),
    m: Object.entries(type.methods).map(methods),
    b: type.beanMethods.map(beanMethod),
    j: type.injected.map(member),
    l: type.lookUps.map((each) => [
      each.type ? id(each.type) : -1,
      each.beanName ?? '',
      Number(each.isDuringCreation)
    ]),
    d: type.advice.map(id),
    e: type.elements.map(element),
    c: type.constants,
    f: functional && [functional.name, functional.returnsValue],
    y: type.factoryBean,
    z: type.selfCalls.map((each) => [each.caller, each.callee, each.argumentCount])
  }
}
