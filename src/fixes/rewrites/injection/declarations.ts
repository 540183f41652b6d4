import { scopeOf } from '../../../java/declarations.js'
import type { Method, TypeDeclaration } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { isWritten } from '../../../java/synthetic.js'
import { elementsOf, findAnnotation, writtenValue } from '../../../spring/annotations/merged.js'
import { beanOf, type MethodBean } from '../../../spring/beans/bean-methods.js'
import { OBJECT_PROVIDER } from '../../../spring/injection/container.js'
import { AUTOWIRED, BEAN, QUALIFIER, VALUE } from '../../../spring/known/types.js'
import type { ImportManager } from '../../edits/imports.js'
import { documentParameters } from '../../edits/javadoc.js'
import {
  addField,
  changeParameters,
  indentAt,
  insertAt,
  newlineAt,
  nextLineStart
} from '../../edits/layout.js'
import type { Edit } from '../../fix.js'
import type { Binding } from './bindings.js'
import { constructorFor, type InjectingConstructor } from './constructor.js'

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
    selector === 'expression'
      ? `@${imports.name(VALUE, scope)}(${quoted(expressionFor(bean))}) `
      : `@${imports.name(QUALIFIER, scope)}(${qualifierValue(program, bean, host.kind === 'method' ? host.owner : undefined)}) `
  const isInjected = host.kind === 'constructor' || beanOf(program, host) !== undefined
  const isSelected = isInjected && needsSelector(binding)
  return `${isSelected ? annotation() : ''}${areFinal ? 'final ' : ''}${typeOf(binding, host, imports)} ${binding.name}`
}

/** The providers that one class gains, filled by its constructor where that is the class's way. */
export function fieldEdits(
  program: Program,
  host: Method,
  bindings: readonly Binding[],
  imports: ImportManager
): Edit[] {
  const { owner } = host
  const ways = bindings.map((binding) => constructorFor(program, owner, binding.injection))
  const fields = bindings.map((binding, index) =>
    fieldFor(program, binding, host, ways[index], imports)
  )
  const [constructor] = ways
  if (!constructor?.lastAssignment) return fields
  const { file } = owner.scope.unit
  const { method, lastAssignment } = constructor
  const { start, end } = lastAssignment
  const assignments = bindings.map(
    ({ name }) => `${indentAt(file, start)}this.${name} = ${name};${newlineAt(file, end)}`
  )
  const parameters = bindings.map((binding) => parameterFor(program, binding, method, imports))
  return [
    ...fields,
    ...[documentParameters(method, bindings.map(meaningOf)) ?? []].flat(),
    ...changeParameters(method, parameters, []),
    insertAt(nextLineStart(file, end), assignments.join(''))
  ]
}

/** For a parameter's line in Javadoc. */
export function meaningOf({ injection, form, name }: Binding): { name: string; meaning: string } {
  const verb = form === 'parameter' ? '' : 'supplies '
  return { name, meaning: `${verb}the {@code ${injection.bean.method.name}} bean` }
}

/** `@Autowired private ObjectProvider<Pool> poolProvider;` */
function fieldFor(
  program: Program,
  binding: Binding,
  host: Method,
  constructor: InjectingConstructor | undefined,
  imports: ImportManager
): Edit {
  const scope = scopeOf(host)
  const qualifier = (): string =>
    `@${imports.name(QUALIFIER, scope)}(${qualifierValue(program, binding.injection.bean, undefined)})`
  const annotations = [
    ...(constructor ? [] : [`@${imports.name(AUTOWIRED, scope)}`]),
    ...(needsSelector(binding) && !constructor?.lastAssignment ? [qualifier()] : [])
  ]
  const modifiers = constructor?.isFinal ? 'private final' : 'private'
  return addField(
    host.owner,
    annotations,
    `${modifiers} ${typeOf(binding, host, imports)} ${binding.name}`
  )
}

function needsSelector({ injection: { selector, bean }, form, name }: Binding): boolean {
  const isNamedAfterBean = form === 'parameter' && bean.names.includes(name)
  return selector !== 'type' && !(selector === 'parameter-name' && isNamedAfterBean)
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
