import { posix } from 'node:path'
import type { TypeDeclaration } from '../../../java/model.js'
import { isSubtype } from '../../../java/resolve/subtyping.js'
import { type ResolvedType, typeOfDeclaration } from '../../../java/resolve/types.js'
import { isTestPath } from '../../../java/sketch/type-locator.js'
import type { Application } from '../../../spring/application.js'
import { definitionsNamed, unreadDefinersOf } from '../../../spring/bean-names.js'
import type { Bean } from '../../../spring/beans.js'
import { isSameBean } from '../../../spring/candidates.js'
import { mayOverride, type Part } from '../../../spring/contexts.js'
import { routesOf } from '../../../spring/registration.js'
import { code } from '../../../support/prose.js'
import { SourceFile } from '../../../workspace/source-file.js'
import { type Answer, forEach, no, PARTIAL_SNAPSHOT, unknown, YES } from '../answer.js'
import { areExclusive } from '../presence/conditions.js'
import type { Subject } from '../subject.js'
import { replaceabilityOf } from './replaceable.js'

/** The ways in which a factory post-processor changes a definition that it names. */
const EDITING = [
  'removeBeanDefinition',
  'getBeanDefinition',
  'AbstractDependsOnBeanFactoryPostProcessor'
]

/** Of two definitions of one name Spring keeps only one, and the call meant this one. */
export function hasNoNamesake(application: Application, { bean, host }: Subject): Answer {
  const { program } = application
  if (!application.isWhole) return PARTIAL_SNAPSHOT
  const editor = application
    .sourcesMentioning(...EDITING)
    .find(({ text }) => bean.names.some((name) => text.includes(`"${name}"`)))
  if (editor) {
    return unknown(
      'ambiguous-bean',
      `${code(posix.basename(editor.path))} changes bean definitions. Check what it does to this one.`
    )
  }
  const replaceable = replaceabilityOf(program, bean)
  const wanted = bean.method.returnType && program.types.resolve(bean.method.returnType)
  const fits = (type: ResolvedType | undefined): boolean =>
    !!type && !!wanted && isSubtype(program.types, type, wanted) === true
  const returnsFit = ({ method: { returnType } }: Bean): boolean =>
    fits(returnType && program.types.resolve(returnType))
  return forEach(bean.names, (name) => {
    const { beans, components } = definitionsNamed(application, name)
    const others = beans.filter((each) => !isSameBean(program, each, bean))
    if (replaceable) {
      // Its replacement is what the parameter is meant to get. A namesake of another type is none.
      const misfits = [
        ...others.filter((each) => !returnsFit(each)).map(({ method }) => method.owner),
        ...components.filter((type) => !fits(typeOfDeclaration(type))),
        ...unreadDefinersOf(application, name)
      ]
      const displaces = (part: Part): boolean =>
        replaceable.by === 'name' || mayOverride(application, part, host.owner)
      return doubtAbout(misfits.find(displaces), name)
    }
    if (
      others.some(({ method }) => method.owner === host.owner && method.owner !== bean.method.owner)
    ) {
      return no(
        'ambiguous-bean',
        `${code(host.owner.name)} defines a bean of the same name, so a parameter might get that one. Give the two beans different names.`
      )
    }
    // A test that replaces a bean with one of its type means every user to get that.
    const isTestDouble = (other: Bean): boolean =>
      isTest(other.method.owner) && !isTest(host.owner) && returnsFit(other)
    // A bean method replaces a component that only a scan finds.
    const isOnlyScanned = (type: TypeDeclaration): boolean =>
      routesOf(program, type).length > 0 &&
      routesOf(program, type).every(({ kind }) => kind === 'scan')
    const rival = [
      ...others
        .filter(
          (each) =>
            !isTestDouble(each) &&
            replaceabilityOf(program, each)?.by !== 'name' &&
            !(replaceabilityOf(program, each) && returnsFit(each)) &&
            !areExclusive(program, each, bean)
        )
        .map(({ method }) => method.owner),
      ...components.filter((type) => !isOnlyScanned(type)),
      ...unreadDefinersOf(application, name)
    ].find((part) => mayOverride(application, part, host.owner))
    return doubtAbout(rival, name)
  })
}

function doubtAbout(rival: Part | undefined, name: string): Answer {
  if (!rival) return YES
  const where = rival instanceof SourceFile ? posix.basename(rival.path) : rival.name
  return unknown(
    'ambiguous-bean',
    `${code(where)} also defines a bean named ${code(name)}. Check that it does not replace this one.`
  )
}

function isTest({ scope }: TypeDeclaration): boolean {
  return isTestPath(scope.unit.file.path)
}
