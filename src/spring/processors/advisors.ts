// Advisors and proxy creators that the application makes itself. Their pointcuts are code, so only
// their text is read, and that can never rule a bean out.

import { placeOfText } from '../../java/evidence.js'
import { memoised } from '../../java/program.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import type { Location, SourceFile } from '../../workspace/source-file.js'
import { readable } from '../../workspace/workspace.js'
import { elementsOfXml } from '../beans/xml.js'
import { mayMatch, type Target } from './pointcuts.js'

const ADVISOR =
  /\b(new|extends|implements)\s+\w*(PointcutAdvisor|IntroductionAdvisor|BeanNameAutoProxyCreator|AdvisingBeanPostProcessor|AdvisingPostProcessor)\b|\bextends\s+[\w.]*AutoProxyCreator\b/
/** An advisor without a pointcut, or one that says so, advises every bean. */
const FOR_ALL = /\bPointcut\.TRUE\b|\bnew\s+DefaultPointcutAdvisor\((?:[^,()]|\([^()]*\))+\)/

export interface Advisor {
  readonly file: SourceFile
  /** Absent where it may as well serve one `ProxyFactory` as be a bean. */
  readonly place?: Location
}

export const advisorsIn = memoised((program): Advisor[] => {
  const { locator } = program.types
  const inCode = locator.filesMentioning('springframework.aop').flatMap((file) => {
    const [found] = ADVISOR.exec(file.text) ?? []
    if (found === undefined) return []
    const mayBeBean = !found.startsWith('new') || /^\s*@Bean\b|[;{}]\s*@Bean\b/m.test(file.text)
    return { file, place: mayBeBean ? placeOfText(file, found) : undefined }
  })
  const inXml = readable(locator.workspace, locator.workspace.resourcesMentioning('aop'))
    .flatMap(elementsOfXml)
    .filter(
      ({ tag, attributes }) =>
        tag === 'advisor' ||
        tag === 'aspect' ||
        /(AutoProxyCreator|Advisor)$/.test(attributes.class ?? '')
    )
  return [...inCode, ...inXml]
})

/** `*Service`, `find*` and `.*save.*`, as names and regular expressions are commonly given. */
function fits(name: string, pattern: string): boolean {
  const parts = pattern.split(/\.?\*/)
  return parts.length === 1 ? name === pattern : parts.every((part) => name.includes(part))
}

/** Whether the advisor's file names the class, one of its annotations or methods, or the bean. */
export function seemsToReach(
  file: SourceFile,
  target: Target,
  beanNames: readonly string[]
): boolean {
  // `<tx:method name="*"/>` chooses among the methods that a pointcut has picked.
  const text = file.text.replace(/<(\w+:)?method\s[^<>]*>/g, '')
  const classes = [...target.types.map(simpleName), ...target.annotations]
  const names = [...beanNames, ...target.methods, ...target.types]
  const matches = (literal: string): boolean =>
    /^\W*(execution|within|target|this|annotation)\(.*\)\s*$/.test(literal)
      ? mayMatch(literal, target, () => undefined)
      : literal.split(/\s*,\s*/).some((pattern) => names.some((name) => fits(name, pattern)))
  return (
    FOR_ALL.test(text) ||
    classes.some((name) => name !== 'Object' && text.includes(`${name}.class`)) ||
    Array.from(text.matchAll(/"([^"\n]{1,500})"|<value>([^<]{1,500})</g)).some(([, a, b]) =>
      matches(a ?? b ?? '')
    )
  )
}
