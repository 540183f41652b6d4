import { isStatic } from '../../java/declarations.js'
import { isVisibleIn } from '../../java/resolve/members.js'
import type { Annotation, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import type { BeanCall } from '../../spring/proxy/bean-calls.js'
import { beanOf } from '../../spring/beans/bean-methods.js'
import { CONFIGURATION, PROXYING } from '../../spring/known/types.js'
import { earlyTriggerOf } from '../../spring/processors/post-processors.js'
import { proxyBarriersOf } from '../../spring/proxy/proxyability.js'
import { reachable, required } from '../../support/collections.js'
import { type Edit, type Rewrite, type FixEdit, simpleRewrite } from '../fix.js'
import { ImportManager } from '../edits/imports.js'
import { indentAt, insertAt, newlineAt, startsLine } from '../edits/layout.js'
import { code } from '../../support/prose.js'

const ATTRIBUTE = 'proxyBeanMethods'

/** The class whose proxy would intercept the call, if it can have one and no other class needs it. */
export function curableClass(
  program: Program,
  { bypass, bean }: Pick<BeanCall, 'bypass' | 'bean'>
): TypeDeclaration | undefined {
  const [only, other] = bypass?.kind === 'unproxied' && !bypass.doubt ? bypass.classes : []
  if (!only || other || !isVisibleIn(bean.method, only.type)) return undefined
  const { type, mode } = only
  const isSwitchable =
    mode.kind === 'unannotated' ||
    (mode.kind === 'switched-off' && program.types.is(mode.configuration.written.type, ...PROXYING))
  const canBeProxied = proxyBarriersOf(program, type).length === 0 && !earlyTriggerOf(program, type)
  return isSwitchable && canBeProxied && !callsBeansTooSoon(program, type) ? type : undefined
}

/** The second remedy for a direct call. */
export const turnProxyingOn = memoised((program, type: TypeDeclaration): Rewrite => {
  const { file } = type.scope.unit
  const annotation = type.annotations.find((each) => program.types.is(each.type, ...PROXYING))
  const outcome = `so that Spring proxies ${code(type.name)} and answers these calls with its own beans.`
  if (annotation) {
    const written = file.slice(required(annotation.attributes.get(ATTRIBUTE)))
    return simpleRewrite(file, `Remove ${code(written)}, ${outcome}`, removeAttribute(annotation))
  }
  return addConfiguration(program, type, `Add ${code('@Configuration')}, ${outcome}`)
})

export function addConfiguration(
  program: Program,
  type: TypeDeclaration,
  description: string
): Rewrite {
  const { unit } = type.scope
  const { file } = unit
  const write = (mayImport: boolean): FixEdit[] => {
    const imports = new ImportManager(program, unit, mayImport)
    const gap = startsLine(file, type.start)
      ? newlineAt(file, type.start) + indentAt(file, type.start)
      : ' '
    const edit = insertAt(type.start, `@${imports.name(CONFIGURATION, type.scope)}${gap}`)
    return [...imports.importEdits(), { ...edit, role: 'change' }]
  }
  return { path: file.path, description, edits: write(true), editsWithoutImports: write(false) }
}

/** Undefined where the annotation on the class is not one that takes the attribute. */
export function turnProxyingOff(program: Program, type: TypeDeclaration): Rewrite | undefined {
  // Beside `@SpringBootApplication` it is `@Configuration` that counts, so both are switched.
  const annotations = type.annotations.filter((each) => program.types.is(each.type, ...PROXYING))
  if (annotations.length === 0) return undefined
  const description = `Set ${code(`${ATTRIBUTE} = false`)}, so that Spring uses ${code(type.name)} as it is.`
  return simpleRewrite(type.scope.unit.file, description, ...annotations.flatMap(switchOff))
}

/** A proxy fails on a call that is made before Spring has handed it the bean factory. */
const callsBeansTooSoon = memoised((program, type: TypeDeclaration): boolean => {
  const starts = program.types
    .ancestryOf(type)
    .seen.flatMap((each) => each.methods.filter((m) => m.kind !== 'method'))
  const reached = reachable(starts, (method) =>
    method.body.calls
      .filter((call) => call.timing !== 'later')
      .flatMap((call) => {
        const target = program.calls.targetOf(call)
        return target?.via === 'self' ? target.methods : []
      })
  )
  return [...reached].some((method) => !isStatic(method) && beanOf(program, method))
})

function removeAttribute(annotation: Annotation): Edit {
  const all = [...annotation.attributes.values()]
  const own = required(annotation.attributes.get(ATTRIBUTE))
  const [previous, next] = [all[all.indexOf(own) - 1], all[all.indexOf(own) + 1]]
  if (next) return { start: own.start, end: next.start, text: '' }
  if (previous) return { start: previous.end, end: own.end, text: '' }
  return { start: annotation.type.end, end: annotation.end, text: '' }
}

function switchOff(annotation: Annotation): Edit[] {
  const setting = `${ATTRIBUTE} = false`
  const own = annotation.attributes.get(ATTRIBUTE)
  if (own) return [{ start: own.start, end: own.end, text: setting }]
  const last = [...annotation.attributes.values()].at(-1)
  if (!last) return [{ start: annotation.type.end, end: annotation.end, text: `(${setting})` }]
  // A lone value needs its name once there is a second attribute.
  const isUnnamed = last.start === last.value.start
  return [
    ...(isUnnamed ? [insertAt(last.start, 'value = ')] : []),
    insertAt(last.end, `, ${setting}`)
  ]
}
