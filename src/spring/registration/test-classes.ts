import { librarySupertypesOf } from '../../java/library/members.js'
import type { TypeDeclaration } from '../../java/model.js'
import { memoised } from '../../java/program.js'
import { isFromPackage } from '../../java/resolve/subtyping.js'
import { allAnnotations, opaqueAnnotation } from '../annotations/merged.js'
import { classesIn, writtenValue } from '../annotations/attributes.js'
import { inheritsOneOf, unknownSupertypeOf } from '../../java/resolve/supertypes.js'

const TEST_FRAMEWORKS = /^org\.(junit|testng)\./
const SPRING_TEST = /^org\.springframework\.test\.context\./

/** Whether JUnit or TestNG makes the class's instances. */
export const isTestClass = memoised((program, type: TypeDeclaration): boolean => {
  const { types } = program
  const isMarked = types
    .ancestryOf(type)
    .seen.flatMap((each) => [each, ...each.methods])
    .flatMap((element) => allAnnotations(program, element))
    .some(({ innermost }) => isFromPackage(types, types.resolve(innermost.type), TEST_FRAMEWORKS))
  return isMarked || inheritsOneOf(program, type, ['junit.framework.TestCase'])
})

/** Whether Spring's test framework may start a context for the class. */
export const mayBeSpringTest = memoised((program, type: TypeDeclaration): boolean => {
  const { types } = program
  const family = [...types.ancestryOf(type).seen, ...librarySupertypesOf(types, type)]
  // `@ContextConfiguration`, or `@ExtendWith(SpringExtension.class)`
  const namesSpring = family
    .flatMap((each) => allAnnotations(program, each))
    .flatMap(({ innermost }) => [
      types.resolve(innermost.type),
      ...classesIn(program, writtenValue(innermost, ['value']))
    ])
    .some((each) => each.names.some((name) => SPRING_TEST.test(name)))
  const { owner } = type.scope
  const isObscure =
    unknownSupertypeOf(program, type) ?? family.some((each) => opaqueAnnotation(program, each))
  // On a nested class without tests, `@ContextConfiguration` starts nothing.
  const mayHaveTests = (): boolean =>
    !owner ||
    [type, ...type.memberTypes].some((each) => isTestClass(program, each)) ||
    program.usages.subtypesOf(type).items.length > 0
  if (namesSpring) return Boolean(isObscure) || mayHaveTests()
  // A `@Nested` class runs in the context of the class around it.
  const inheritsContext = owner && !type.modifiers.has('static') && mayBeSpringTest(program, owner)
  return Boolean(isObscure || inheritsContext) && isTestClass(program, type)
})
