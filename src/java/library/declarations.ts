import type {
  AnnotationElement,
  AnnotationValue,
  Generation,
  LibraryAnnotation,
  LibraryBeanMethod,
  LibraryType,
  Signature
} from '../../libraries/facts.js'
import { cached } from '../../support/collections.js'
import { SourceFile } from '../../workspace/source-file.js'
import { scopeOf } from '../declarations.js'
import type {
  Annotation,
  AnnotationAttribute,
  CompilationUnit,
  Expression,
  Scope,
  TypeDeclaration,
  TypeReference
} from '../model.js'
import { simpleName } from '../syntax/sketch/sketch.js'
import {
  addSyntheticMethod,
  NO_SPAN,
  syntheticDeclaration,
  syntheticReference,
  syntheticVariable
} from '../synthetic.js'
import { packageOfLibraryType } from './facts.js'

// Facts in the shape of the model, so that one piece of code reads both source and jars. A class or
// enum constant among an annotation's values is a string literal with its name.

const ALIAS_FOR = 'org.springframework.core.annotation.AliasFor'

const declarations = new Map<string, TypeDeclaration>()

/** Has only the methods whose signatures are known: bean methods, and an annotation's elements. */
export function declarationOfLibrary(facts: LibraryType, generation: Generation): TypeDeclaration {
  return cached(declarations, `${generation} ${facts.name}`, () => {
    const unit: CompilationUnit = {
      file: new SourceFile(`${facts.name}.class`, ''),
      generation,
      packageName: packageOfLibraryType(facts.name),
      imports: [],
      types: [],
      comments: () => []
    }
    const header = { unit, headerTypeParameters: facts.typeParameters }
    const superclass = facts.superclass && referenceTo(facts.superclass, header)
    const type: TypeDeclaration = {
      ...syntheticDeclaration({
        origin: 'library',
        name: simpleName(facts.name),
        modifiers: wordsFor({ public: true, abstract: facts.isAbstract, final: facts.isFinal }),
        annotations: facts.annotations.map((each) => annotationFrom(each, { unit }))
      }),
      kind: facts.kind,
      placement: 'top-level',
      qualifiedName: facts.name,
      scope: { unit },
      keyword: NO_SPAN,
      typeParameters: facts.typeParameters,
      superclass,
      supertypes: [
        ...(superclass ? [superclass] : []),
        ...facts.interfaces.map((each) => referenceTo(each, header))
      ],
      fields: [],
      methods: [],
      memberTypes: []
    }
    for (const method of facts.beanMethods) addBeanMethod(type, method)
    for (const element of facts.elements) addElement(type, element)
    return type
  })
}

/** With qualified names. */
export function referenceTo(signature: Signature, scope: Scope): TypeReference {
  const { name, dimensions, bound, isVariable } = signature
  const within = isVariable ? { ...scope, headerTypeParameters: [name] } : scope
  const typeArguments = signature.arguments.map((each) => referenceTo(each, scope))
  return { ...syntheticReference(name, within), arguments: typeArguments, dimensions, bound }
}

export function annotationFrom({ name, attributes }: LibraryAnnotation, scope: Scope): Annotation {
  const entries = Object.entries(attributes).map(
    ([key, values = []]) => [key, attributeFrom(values, scope)] as const
  )
  return { ...NO_SPAN, type: syntheticReference(name, scope), attributes: new Map(entries) }
}

function addBeanMethod(owner: TypeDeclaration, facts: LibraryBeanMethod): void {
  const annotationsOf = (list: readonly LibraryAnnotation[]): Annotation[] =>
    list.map((each) => annotationFrom(each, owner.scope))
  const method = addSyntheticMethod(owner, 'method', {
    origin: 'library',
    name: facts.name,
    modifiers: wordsFor({ public: true, static: facts.isStatic, final: facts.isFinal }),
    annotations: annotationsOf(facts.annotations)
  })
  const scope = scopeOf(method)
  method.returnType = referenceTo(facts.returnType, scope)
  for (const { name, type, annotations } of facts.parameters) {
    const outline = { origin: 'library', name, annotations: annotationsOf(annotations) } as const
    method.parameters.push(syntheticVariable('parameter', outline, referenceTo(type, scope), scope))
  }
}

function addElement(owner: TypeDeclaration, element: AnnotationElement): void {
  const { name, aliasFor, defaultValue } = element
  const aliases = aliasFor
    ? [{ annotation: [aliasFor.annotation], attribute: [aliasFor.attribute] }]
    : []
  const annotations = aliases.map((attributes) =>
    annotationFrom({ name: ALIAS_FOR, attributes }, owner.scope)
  )
  const method = addSyntheticMethod(owner, 'method', { origin: 'library', name, annotations })
  method.defaultValue = defaultValue && attributeFrom(defaultValue, owner.scope).value
}

function attributeFrom(values: readonly AnnotationValue[], scope: Scope): AnnotationAttribute {
  const elements = values.map((value): Expression => {
    if (typeof value === 'object') return { ...NO_SPAN, kind: 'other' }
    return { ...NO_SPAN, kind: 'literal', type: value === !!value ? 'boolean' : 'String', value }
  })
  const nested = values.flatMap((each) =>
    typeof each === 'object' ? annotationFrom(each, scope) : []
  )
  return { ...NO_SPAN, value: { ...NO_SPAN, kind: 'array', elements }, nested }
}

function wordsFor(flags: Readonly<Record<string, boolean>>): string[] {
  return Object.keys(flags).filter((word) => flags[word])
}
