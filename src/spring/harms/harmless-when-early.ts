import { constructorsOf, isInner } from '../../java/declarations.js'
import { libraryAncestryOf } from '../../java/library/ancestry.js'
import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isFromPackage } from '../../java/resolve/subtyping.js'
import { typeOfDeclaration } from '../../java/resolve/types.js'
import { areSubtypesKnown, surely } from '../../java/unseen.js'
import { CONFIGURATION_PROPERTIES } from '../injection/container.js'
import { adviceOn } from '../processors/advice.js'
import { type Annotated, hasAnnotation } from '../annotations/merged.js'
import { beanOf } from '../beans/bean-methods.js'
import { INJECTING } from '../known/types.js'
import { declaredModeOf } from '../proxy/modes.js'
import { earlyTriggerOf } from '../processors/post-processors.js'
import { nothingDependsOnProxy } from '../proxy/proxy-dependencies.js'

/** No post-processor looks at these. */
const INERT = /^(java\.lang|lombok|org\.(jspecify|jetbrains)|org\.springframework\.lang)\./

/** Whether it can be shown that the class and its subclasses work the same when they are created early. */
export function losesNothingWhenEarly(program: Program, type: TypeDeclaration): boolean {
  const family = [type, ...program.usages.subtypesOf(type).items]
  return (
    areSubtypesKnown(program, type) &&
    surely(program, type, () => family.every((each) => needsNoPostProcessor(program, each)))
  )
}

function needsNoPostProcessor(program: Program, type: TypeDeclaration): boolean {
  const { types } = program
  const { seen } = types.ancestryOf(type)
  const self = typeOfDeclaration(type)
  const library = libraryAncestryOf(program, self)
  const isInert = ({ annotations }: Annotated): boolean =>
    annotations.every((each) => isFromPackage(types, types.resolve(each.type), INERT))
  const methods = seen.flatMap((each) => each.methods)
  const losesProxy =
    declaredModeOf(program, type).kind === 'full' &&
    earlyTriggerOf(program, type) &&
    !nothingDependsOnProxy(program, type)
  return (
    !isInner(type) &&
    constructorsOf(type).every(({ parameters }) => parameters.length === 0) &&
    seen
      .flatMap((each) => each.fields)
      .every((field) => type.kind !== 'record' && isInert(field)) &&
    methods.every((each) =>
      beanOf(program, each) ? !hasAnnotation(program, each, ...INJECTING) : isInert(each)
    ) &&
    !hasAnnotation(program, type, CONFIGURATION_PROPERTIES) &&
    library.isComplete &&
    // `ImportAware` is served by a post-processor too.
    library.types.every(
      ({ name, injected }) => injected.length === 0 && !name.endsWith('.ImportAware')
    ) &&
    !adviceOn(program, self).some(({ kind }) => kind === 'annotation') &&
    !losesProxy
  )
}
