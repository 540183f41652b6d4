// The direct call gave the object itself. Whatever the container hands over has to fit the declared type too.

import { factsOf } from '../../../java/library/ancestry.js'
import { typeArgumentsAs } from '../../../java/library/type-arguments.js'
import type { TypeReference } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { isSubtype, sameType } from '../../../java/resolve/subtyping.js'
import type { Application } from '../../../spring/application.js'
import { type BeanDefinition, witnessOf } from '../../../spring/beans/definition.js'
import type { Exposure } from '../../../spring/processors/exposures.js'
import { callOf, typeText } from '../../wording.js'
import { type Answer, doubt, hazard, YES } from '../doubt.js'
import type { Injection, Subject } from '../subject.js'

export function fitsDeclaredType(
  application: Application,
  { variants, injection }: Subject,
  hasRunUnderProxy: boolean
): Answer {
  const { type, isProduct } = injection
  const wanted = application.program.types.resolve(type)
  if (wanted.kind !== 'class' || wanted.names.includes('java.lang.Object')) return YES
  // The proxy cast what it got to the declared class, though not to its type arguments.
  if (hasRunUnderProxy && type.arguments.length === 0) return YES
  return variants
    .flatMap((bean) => application.exposuresOf(bean, isProduct ? wanted : undefined))
    .filter(({ kind }) => !hasRunUnderProxy || kind === 'replacement')
    .flatMap((exposure) => fits(application.program, exposure, injection))
}

function fits(program: Program, exposure: Exposure, { bean, type: written }: Injection): Answer {
  const { types } = program
  const wanted = types.resolve(written)
  const type = typeText(written)
  const kind = (types.declarationOf(wanted) ?? factsOf(program, wanted)[0])?.kind
  const isInterface = kind === 'interface' && wanted.dimensions === 0
  // A misfit stops start-up with a clear message, so it is a hazard only if it is shown for this bean.
  const cause = exposure.mayPassOver ? undefined : exposure.cause
  switch (exposure.kind) {
    case 'interface-proxy':
      return isInterface || wanted.dimensions > 0 ? YES : doubt('interfaceProxy', cause, { type })
    case 'wrapper': {
      const { processor, type: made } = exposure
      const isKnown = made !== undefined && !made.names.includes('java.lang.Object')
      const verdict = isKnown ? isSubtype(types, made, wanted) : undefined
      if (verdict) return YES
      // A proxy of an unknown class usually keeps every interface.
      const at = verdict === undefined && isInterface ? undefined : cause
      return doubt('replacedByProcessor', at, { processor, type })
    }
    case 'replacement':
      return hasOtherArguments(program, exposure.by, written)
        ? hazard('replacementOfOtherType', witnessOf(exposure.by), { callee: callOf(bean), type })
        : YES
    // Both have the declared class. Presence judges a scope that proxies only interfaces.
    case 'class-proxy':
    case 'scoped-proxy':
      return YES
  }
}

/** A default for `Codec<String>` backs off for a `Codec<Long>`, which the parameter cannot take. */
function hasOtherArguments(
  program: Program,
  other: BeanDefinition,
  wanted: TypeReference
): boolean {
  const [name = ''] = program.types.resolve(wanted).names
  const declared =
    other.kind === 'method'
      ? [other.method.returnType ?? []].flat()
      : other.kind === 'component'
        ? other.type.supertypes
        : []
  const isSame = (argument: TypeReference, given: TypeReference | undefined): boolean =>
    !given || (argument.name === '?' && !argument.bound) || sameType(program.types, argument, given)
  return declared.some((each) => {
    const given = typeArgumentsAs(program, each, name)
    return !wanted.arguments.every((argument, index) => isSame(argument, given?.[index]))
  })
}
