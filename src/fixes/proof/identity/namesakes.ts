import { posix } from 'node:path'
import { placeOfText } from '../../../java/evidence.js'
import type { TypeDeclaration } from '../../../java/model.js'
import { isSubtype } from '../../../java/resolve/subtyping.js'
import { type ResolvedType, typeOfDeclaration } from '../../../java/resolve/types.js'
import { isInTestSources } from '../../../java/source-sets.js'
import type { ClassPath } from '../../../spring/beans/class-path.js'
import { definitionsNamedAround, unreadDefinersOf } from '../../../spring/beans/by-name.js'
import type { MethodBean } from '../../../spring/beans/bean-methods.js'
import { isSameBean } from '../../../spring/beans/by-type.js'
import { mayOverride, type BeanSource } from '../../../spring/registration/contexts.js'
import { registrationsOf } from '../../../spring/registration/registrations.js'
import { SourceFile } from '../../../workspace/source-file.js'
import { type Answer, blindSpot, forEach, hazard, refusal, YES } from '../doubt.js'
import { areExclusive } from '../../../spring/beans/conditions.js'
import type { Subject } from '../subject.js'
import { replaceabilityOf } from './defaults.js'

/** The ways in which a factory post-processor changes a definition that it names. */
const EDITING = [
  'removeBeanDefinition',
  'getBeanDefinition',
  'AbstractDependsOnBeanFactoryPostProcessor'
]

/** Of two definitions of one name Spring keeps only one, and the call meant this one. */
export function hasNoNamesake(classPath: ClassPath, { bean, host }: Subject): Answer {
  const { program } = classPath
  const editor = classPath
    .sourcesMentioning(...EDITING)
    .find(({ text }) => bean.names.some((name) => text.includes(`"${name}"`)))
  if (editor) {
    return hazard('editedDefinition', placeOfText(editor, ''), {
      file: posix.basename(editor.path)
    })
  }
  const replaceable = replaceabilityOf(program, bean)
  const wanted = bean.method.returnType && program.types.resolve(bean.method.returnType)
  const fits = (type: ResolvedType | undefined): boolean =>
    !!type && !!wanted && isSubtype(program.types, type, wanted) === true
  const returnsFit = ({ method: { returnType } }: MethodBean): boolean =>
    fits(returnType && program.types.resolve(returnType))
  // A test that replaces a bean with one of its type means every user to get that.
  const isTestDouble = (other: MethodBean): boolean =>
    isInTestSources(other.method.owner) && !isInTestSources(host.owner) && returnsFit(other)
  // A bean method replaces a component that only a scan finds.
  const isOnlyScanned = (type: TypeDeclaration): boolean =>
    registrationsOf(program, type).length > 0 &&
    registrationsOf(program, type).every(({ kind }) => kind === 'scan')
  const isRival = (other: MethodBean): boolean =>
    // Its replacement is what the parameter is meant to get. A namesake of another type is none.
    replaceable
      ? !returnsFit(other)
      : !isTestDouble(other) &&
        replaceabilityOf(program, other)?.by !== 'name' &&
        !(replaceabilityOf(program, other) && returnsFit(other)) &&
        !areExclusive(program, other, bean)
  const isRivalClass = (type: TypeDeclaration): boolean =>
    replaceable ? !fits(typeOfDeclaration(type)) : !isOnlyScanned(type)
  const displaces = (part: BeanSource): boolean =>
    replaceable?.by === 'name' || mayOverride(classPath, part, host.owner)
  const isHosts = ({ method: { owner } }: MethodBean): boolean =>
    owner === host.owner && owner !== bean.method.owner
  return forEach(bean.names, (name) => {
    const { file } = host.owner.scope.unit
    for (const { beans, components } of definitionsNamedAround(classPath, name, file)) {
      const others = beans.filter((each) => !isSameBean(program, each, bean))
      if (!replaceable && others.some(isHosts)) {
        return refusal('namesakeInCaller', { owner: host.owner.name })
      }
      if (classPath.isNarrowed) continue
      const owners = others.filter(isRival).map(({ method }) => method.owner)
      const rival = [...owners, ...components.filter(isRivalClass)].find(displaces)
      if (rival) return doubtAbout(rival, name)
    }
    if (classPath.isNarrowed) return blindSpot('tooManyProcessors', { owner: host.owner.name })
    return doubtAbout(unreadDefinersOf(classPath, name).find(displaces), name)
  })
}

function doubtAbout(rival: BeanSource | undefined, name: string): Answer {
  if (!rival) return YES
  const where = rival instanceof SourceFile ? posix.basename(rival.path) : rival.name
  return hazard('namesake', rival instanceof SourceFile ? placeOfText(rival, name) : rival, {
    rival: where,
    name
  })
}
