// The strings of an XML file that may be expressions, or the names of methods.

import { type XmlElement, XmlText } from '@rgrove/parse-xml'
import { note, watch } from '../../../support/blind-spots.js'
import { cached } from '../../../support/collections.js'
import { isBeanXml } from '../../../workspace/file-kinds.js'
import type { SourceFile } from '../../../workspace/source-file.js'
import { parseElements } from '../../beans/xml.js'

export interface XmlStrings {
  /** The value of every attribute, and every text. */
  readonly all: readonly string[]
  /** Those that may name a method, perhaps after its class. */
  readonly methodNames: readonly string[]
}

/** Classes that are told a method's name, perhaps in their constructor. */
export const INVOKERS = /\b(ScheduledMethodRunnable|MessageListenerAdapter|MethodInvoking\w+)\b/

/** `factory-method`, `p:targetMethod`, `methodName`. */
const METHOD = /method(-?name)?s?$/i
/** These name a bean, a class or a property. */
const NOT_A_VALUE = /^(id|name|alias|bean|class|parent|ref|depends-on|factory-bean)$|-ref$/

const strings = new WeakMap<SourceFile, XmlStrings>()

export function stringsInXml(file: SourceFile): XmlStrings {
  return cached(strings, file, () => {
    const { value: elements, blindSpots } = watch(() => parseElements(file))
    // Spring loads no other XML, so it matters only as far as it can be read.
    if (isBeanXml(file.text)) note(blindSpots)
    const attributes = elements.flatMap((each) => Object.entries(each.attributes))
    const texts = elements.map(ownTextOf)
    const valuesOf = (isWanted: (name: string) => boolean): string[] =>
      attributes.filter(([name]) => isWanted(name)).map(([, value]) => value.trim())
    const methodNames = [
      ...valuesOf((name) => METHOD.test(name)),
      // `<lookup-method name="pool"/>`
      ...elements.flatMap((each) => (METHOD.test(each.name) ? (each.attributes.name ?? []) : [])),
      ...(elements.some(takesMethodName)
        ? [...valuesOf((name) => !NOT_A_VALUE.test(name)), ...texts]
        : [])
    ]
    return { all: [...valuesOf(() => true), ...texts], methodNames }
  })
}

/** The name may then be in a child, or in any `String` bean of the file. */
function takesMethodName({ name, attributes }: XmlElement): boolean {
  return (
    METHOD.test(name) ||
    METHOD.test(attributes.name ?? attributes.key ?? '') ||
    INVOKERS.test(attributes.class ?? '') ||
    Object.keys(attributes).some((each) => /method(name)?-ref$/i.test(each))
  )
}

function ownTextOf({ children }: XmlElement): string {
  return children
    .map((child) => (child instanceof XmlText ? child.text : ''))
    .join('')
    .trim()
}
