import { scopeOf } from '../../../java/declarations.js'
import type { Method, TypeDeclaration } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { isWritten } from '../../../java/synthetic.js'
import { elementsOf, findAnnotation, writtenValue } from '../../../spring/annotations/merged.js'
import { type MethodBean, beanOf } from '../../../spring/beans/bean-methods.js'
import { AUTOWIRED, BEAN, QUALIFIER, VALUE } from '../../../spring/known/types.js'
import { OBJECT_PROVIDER } from '../../../spring/injection/container.js'
import type { ImportManager } from '../../edits/imports.js'
import { addField } from '../../edits/layout.js'
import type { Edit } from '../../fix.js'
import type { Binding } from './bindings.js'

/** `@Qualifier("pool") Pool pool`. A helper's parameter has no annotation. */
export function parameterFor(
  program: Program,
  binding: Binding,
  host: Method,
  imports: ImportManager
): string {
  const { bean, selector } = binding.injection
  const scope = scopeOf(host)
  const areFinal =
    host.parameters.length > 0 && host.parameters.every((each) => each.modifiers.has('final'))
  const annotation = (): string =>
    selector === 'name'
      ? `@${imports.name(VALUE, scope)}(${quoted(expressionFor(bean))}) `
      : `@${imports.name(QUALIFIER, scope)}(${qualifierValue(program, bean, host.owner)}) `
  const isSelected = selector !== 'type' && beanOf(program, host) !== undefined
  return `${isSelected ? annotation() : ''}${areFinal ? 'final ' : ''}${typeOf(binding, host, imports)} ${binding.name}`
}

/** `@Autowired private ObjectProvider<Pool> poolProvider;` */
export function fieldFor(
  program: Program,
  binding: Binding,
  host: Method,
  imports: ImportManager
): Edit {
  const { bean, selector } = binding.injection
  const scope = scopeOf(host)
  const qualifier = (): string =>
    `@${imports.name(QUALIFIER, scope)}(${qualifierValue(program, bean, undefined)})`
  const annotations = [
    `@${imports.name(AUTOWIRED, scope)}`,
    ...(selector === 'type' ? [] : [qualifier()])
  ]
  return addField(
    host.owner,
    annotations,
    `private ${typeOf(binding, host, imports)} ${binding.name}`
  )
}

function typeOf({ injection, form }: Binding, host: Method, imports: ImportManager): string {
  const type = imports.type(injection.type, scopeOf(host))
  return form === 'parameter' ? type : `${imports.name(OBJECT_PROVIDER, scopeOf(host))}<${type}>`
}

function expressionFor({ names: [name = ''] }: MethodBean): string {
  return /^[A-Za-z_]\w*$/.test(name) ? `#{@${name}}` : `#{@'${name}'}`
}

/** The bean's name as Java source. */
function qualifierValue(
  program: Program,
  bean: MethodBean,
  within: TypeDeclaration | undefined
): string {
  const merged = findAnnotation(program, bean.definition, BEAN)
  const [written] = elementsOf(merged && writtenValue(merged.written, ['name', 'value']))
  const isSameClass = bean.definition.owner === within && merged?.chain.length === 1
  // A constant keeps the two in step.
  if (written && isWritten(written) && isSameClass && bean.names[0] !== bean.method.name) {
    return within.scope.unit.file.slice(written)
  }
  return quoted(bean.names[0] ?? bean.method.name)
}

/** In ASCII, which is the same in every encoding. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}
