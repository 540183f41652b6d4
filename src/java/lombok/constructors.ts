import { constructorsOf, isStatic } from '../declarations.js'
import type { Annotation, TypeDeclaration, Variable } from '../model.js'
import { addSyntheticMethod, syntheticReference } from '../synthetic.js'
import { accessModifiers, annotationsFor, lombokAnnotation, settingOf } from './annotations.js'
import { isOn, type LombokConfig } from './config.js'
import { addParameterFor } from './parameters.js'

export function addConstructors(type: TypeDeclaration, config: LombokConfig): void {
  const has = (name: string): Annotation | undefined => lombokAnnotation(type, name)
  const all = type.fields.filter(
    (field) =>
      !isStatic(field) &&
      !field.name.startsWith('$') &&
      !(field.initializer && field.modifiers.has('final'))
  )
  const required = all.filter(
    (field) =>
      !field.initializer && (field.modifiers.has('final') || lombokAnnotation(field, 'NonNull'))
  )
  const add = (fields: readonly Variable[], level: string, asker?: Annotation): void => {
    const access = accessModifiers(settingOf(asker, 'access') ?? level)
    if (access) addConstructor(type, fields, access, asker, config)
  }
  const explicit = {
    NoArgsConstructor: [],
    RequiredArgsConstructor: required,
    AllArgsConstructor: all
  }
  for (const [name, fields] of Object.entries(explicit)) {
    if (has(name)) add(fields, 'PUBLIC', has(name))
  }
  // This one takes a builder, which is no bean.
  if (has('SuperBuilder')) {
    addSyntheticMethod(type, 'constructor', {
      origin: 'lombok',
      name: type.name,
      modifiers: ['protected']
    })
    return
  }
  const isAskedFor = Object.keys(explicit).some(has)
  if (isAskedFor || constructorsOf(type).some((each) => !lombokAnnotation(each, 'Tolerate'))) return
  if (has('UtilityClass')) add([], 'PRIVATE')
  else if (has('Builder')) add(all, 'PACKAGE')
  else if (has('Value') ?? has('Data')) {
    const fields = has('Value') ? all : required
    add(fields, 'PUBLIC', has('Value') ?? has('Data'))
    const wantsExtra = isOn(config, 'lombok.noargsconstructor.extraprivate') && !type.superclass
    if (wantsExtra && fields.length > 0) add([], 'PRIVATE')
  }
}

function addConstructor(
  type: TypeDeclaration,
  fields: readonly Variable[],
  access: readonly string[],
  asker: Annotation | undefined,
  config: LombokConfig
): void {
  const factory = settingOf(asker, 'staticName') ?? settingOf(asker, 'staticConstructor')
  const constructor = addSyntheticMethod(type, 'constructor', {
    origin: 'lombok',
    name: type.name,
    modifiers: factory || type.kind === 'enum' ? ['private'] : access,
    annotations: annotationsFor(asker, 'onConstructor')
  })
  for (const field of fields) addParameterFor(constructor, field, config)
  if (!factory) return
  const modifiers = [...access, 'static']
  const method = addSyntheticMethod(type, 'method', {
    origin: 'lombok',
    name: String(factory),
    modifiers
  })
  method.returnType = syntheticReference(type.name, type.scope)
  method.parameters.push(
    ...constructor.parameters.map((p) => ({ ...p, scope: { ...p.scope, method } }))
  )
}
