import { isStatic } from '../declarations.js'
import type { Annotation, Method, TypeDeclaration, Variable } from '../model.js'
import { addSyntheticMethod, syntheticReference } from '../synthetic.js'
import { accessModifiers, annotationsFor, lombokAnnotation, settingOf } from './annotations.js'
import { isOn, type LombokConfig } from './config.js'
import {
  accessorSetting,
  accessTo,
  addParameterFor,
  copiedAnnotations,
  propertyOf
} from './parameters.js'

/** Getters, setters and `with` methods. */
export function addAccessors(type: TypeDeclaration, config: LombokConfig): void {
  for (const field of type.fields) {
    const property = field.name.startsWith('$') ? undefined : propertyOf(field, config)
    if (property !== undefined) addAccessorsOf(type, field, property, config)
  }
}

function addAccessorsOf(
  type: TypeDeclaration,
  field: Variable,
  property: string,
  config: LombokConfig
): void {
  const asked = (...names: [string, ...string[]]): Annotation | undefined =>
    lombokAnnotation(field, names[0]) ??
    (isStatic(field) ? undefined : names.map((name) => lombokAnnotation(type, name)).find(Boolean))
  const option = (name: string): boolean =>
    Boolean(accessorSetting(field, name)?.[0] ?? isOn(config, `lombok.accessors.${name}`))
  const isFlag = field.type?.name === 'boolean' && field.type.dimensions === 0
  const stem = isFlag ? property.replace(/^is(?=\P{Ll})/u, '') : property
  const prefixed = (prefix: string): string => prefix + stem.charAt(0).toUpperCase() + stem.slice(1)
  const named = (prefix: string): string => (option('fluent') ? property : prefixed(prefix))
  const self = syntheticReference(type.name, type.scope)

  const copied = copiedAnnotations(field, config)
  const getter = add(
    type,
    field,
    asked('Getter', 'Data', 'Value'),
    named(isFlag ? 'is' : 'get'),
    0,
    copied
  )
  if (getter) {
    getter.returnType = field.type
    getter.body.returned.push(
      accessTo(field, getter, field.type && { kind: 'returned', type: field.type, from: getter })
    )
  }
  const wantsSetter = field.modifiers.has('final') ? undefined : asked('Setter', 'Data')
  const setter = add(type, field, wantsSetter, named('set'), 1)
  if (setter) {
    const isChained = option('chain') || option('fluent')
    setter.returnType = isChained ? self : syntheticReference('void', type.scope)
    addParameterFor(setter, field, config, annotationsFor(wantsSetter, 'onParam'))
  }
  const wither = add(type, field, asked('With'), prefixed('with'), 1)
  if (wither) {
    wither.returnType = self
    addParameterFor(wither, field, config)
    // It makes a copy, and leaves this object as it is.
    wither.body.assignments.length = 0
  }
}

/** Lombok leaves the job to a written method of that name and number of parameters. */
function add(
  type: TypeDeclaration,
  field: Variable,
  asker: Annotation | undefined,
  name: string,
  parameterCount: number,
  copied: readonly Annotation[] = []
): Method | undefined {
  const access = asker && accessModifiers(settingOf(asker, 'value'))
  const isRival = (method: Method): boolean =>
    method.kind === 'method' &&
    method.name.toLowerCase() === name.toLowerCase() &&
    method.parameters.length === parameterCount &&
    !lombokAnnotation(method, 'Tolerate')
  if (!access || type.methods.some(isRival)) return undefined
  return addSyntheticMethod(type, 'method', {
    origin: 'lombok',
    name,
    modifiers: [...access, ...(isStatic(field) ? ['static'] : [])],
    annotations: [...annotationsFor(asker, 'onMethod'), ...copied]
  })
}
