import { posix } from 'node:path'
import type { Method, TypeDeclaration } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { isSubtype } from '../../../java/resolve/subtyping.js'
import { isTestPath } from '../../../java/sketch/type-locator.js'
import type { Application } from '../../../spring/application.js'
import { definitionsNamed, unreadDefinersOf } from '../../../spring/bean-names.js'
import type { Bean } from '../../../spring/beans.js'
import { isSameBean } from '../../../spring/candidates.js'
import { mayOverride } from '../../../spring/contexts.js'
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
export function hasNoNamesake(
  application: Application,
  { bean, host, injection }: Subject
): Answer {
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
  // Its replacement is what the parameter is meant to get.
  if (replaceabilityOf(program, bean)) return YES
  return forEach(bean.names, (name) => {
    const { beans, components } = definitionsNamed(application, name)
    const others = beans.filter((each) => !isSameBean(program, each, bean))
    if (
      others.some(({ method }) => method.owner === host.owner && method.owner !== bean.method.owner)
    ) {
      return no(
        'ambiguous-bean',
        `${code(host.owner.name)} defines a bean of the same name, so a parameter might get that one. Give the two beans different names.`
      )
    }
    const isTestDouble = ({ method }: Bean): boolean =>
      isTest(method.owner) && !isTest(host.owner) && fits(program, method, injection.bean.method)
    // A bean method replaces a component that only a scan finds.
    const isOnlyScanned = (type: TypeDeclaration): boolean =>
      routesOf(program, type).length > 0 &&
      routesOf(program, type).every(({ kind }) => kind === 'scan')
    const rival = [
      ...others
        .filter(
          (each) =>
            !isTestDouble(each) &&
            !replaceabilityOf(program, each) &&
            !areExclusive(program, each, bean)
        )
        .map(({ method }) => method.owner),
      ...components.filter((type) => !isOnlyScanned(type)),
      ...unreadDefinersOf(application, name)
    ].find((part) => mayOverride(application, part, host.owner))
    const where = rival instanceof SourceFile ? posix.basename(rival.path) : rival?.name
    return where === undefined
      ? YES
      : unknown(
          'ambiguous-bean',
          `${code(where)} also defines a bean named ${code(name)}. Check that it does not replace this one.`
        )
  })
}

function isTest({ scope }: TypeDeclaration): boolean {
  return isTestPath(scope.unit.file.path)
}

/** A test that replaces a bean with one of its type means every user to get that. */
function fits({ types }: Program, { returnType }: Method, original: Method): boolean {
  return (
    !!returnType &&
    !!original.returnType &&
    isSubtype(types, types.resolve(returnType), types.resolve(original.returnType)) === true
  )
}
