import { enclosingTypes } from '../../java/declarations.js'
import { methodsMentioning } from '../../java/mentions.js'
import type { Annotation, CompilationUnit, Expression, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import { mayShareClassPath } from '../../libraries/versions/index.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { mentions } from '../../workspace/word-search.js'
import { readable } from '../../workspace/workspace.js'
import { hasAnnotation } from '../annotations/merged.js'
import { classesIn, elementsOf } from '../annotations/attributes.js'
import { IMPORT } from '../known/types.js'
import { possibleIn, type Registration } from './registration.js'

const IMPORTING = [IMPORT, 'org.springframework.boot.autoconfigure.ImportAutoConfiguration']

/** The annotations whose `classes` or `value` a test's context is started from. */
const LISTING = [
  'org.springframework.test.context.ContextConfiguration',
  'org.springframework.boot.test.context.SpringBootTest'
]

/** The methods and constructors of Spring's that start a context from classes. */
const STARTING =
  /^(run|register|sources|withUserConfiguration|SpringApplication(Builder)?|AnnotationConfig\w*Context)$/

/** The annotations that name a class only to test for it, or to leave it out. */
const NOT_REGISTERING =
  /^org\.springframework\.boot\.autoconfigure\.(condition\.|AutoConfigur(eAfter|eBefore|ation)$)/

/** The routes that name the class: by a literal, in a string, or in a resource. */
export function registrationsByReference(program: Program, type: TypeDeclaration): Registration[] {
  const { workspace } = program.types.locator
  const { path } = type.scope.unit.file
  const chain = enclosingTypes(type).reverse()
  const [top = type, ...members] = chain
  const spellings = ['.', '$'].map((dot) =>
    [top.qualifiedName, ...members.map((each) => each.name)].join(dot)
  )
  const isNear = (file: SourceFile): boolean => mayShareClassPath(workspace, file.path, path)
  const inResources = readable(workspace, workspace.resourcesMentioning(top.name))
    .filter((file) => spellings.some((each) => mentions(uncommented(file), each)) && isNear(file))
    .map((file): Registration =>
      isList(file, spellings) ? { kind: 'resource', path: file.path } : possibleIn(file)
    )
  const quoting = program.types.locator
    .filesMentioning(top.name)
    .filter((file) => spellings.some((each) => file.text.includes(`"${each}"`)) && isNear(file))
  const inSources = program.usages
    .filesNaming(type)
    .filter(isNear)
    .flatMap((file) => registrationsIn(program, file, type))
  return [...inResources, ...inSources, ...quoting.map(possibleIn)]
}

/** The classes that the annotation names in these attributes. */
export function classesNamedBy(program: Program, annotation: Annotation): TypeDeclaration[] {
  return ['value', 'classes']
    .flatMap((name) => classesIn(program, annotation.attributes.get(name)?.value))
    .flatMap((each) => program.types.declarationOf(each) ?? [])
}

export function isImporting({ types }: Program, annotation: Annotation): boolean {
  return types.is(annotation.type, ...IMPORTING)
}

function uncommented({ path, text }: SourceFile): string {
  return text.replace(path.endsWith('.xml') ? /<!--[^]*?(-->|$)/g : /^\s*#.*/gm, '')
}

function isList(file: SourceFile, spellings: readonly string[]): boolean {
  if (!file.path.endsWith('.xml')) return /\.(factories|imports)$/.test(file.path)
  return spellings.some((each) => file.text.includes(`class="${each}"`))
}

function registrationsIn(
  program: Program,
  file: SourceFile,
  type: TypeDeclaration
): Registration[] {
  const name = type.name.replaceAll('$', '\\$')
  if (!isJavaPath(file.path)) return [possibleIn(file)]
  const literals = [
    ...file.text.matchAll(new RegExp(`\\b${name}\\s*(\\.\\s*class|::\\s*new)\\b`, 'g'))
  ]
  if (literals.length === 0) return []
  const unit = program.types.unitOf(file)
  if (!unit) return [possibleIn(file)]
  const uses = [...annotationUses(program, unit, type), ...argumentUses(program, unit, type)]
  const explained = [...unit.comments(), ...uses.map(({ span }) => span)]
  const hasOthers = literals.some(
    ({ index }) => !explained.some(({ start, end }) => start <= index && index < end)
  )
  return [
    ...uses.flatMap(({ registrations }) => registrations),
    ...(hasOthers ? [possibleIn(file)] : [])
  ]
}

interface Use {
  readonly span: Annotation | Expression
  readonly registrations: readonly Registration[]
}

function annotationUses(program: Program, unit: CompilationUnit, type: TypeDeclaration): Use[] {
  const withNested = (annotation: Annotation): Annotation[] => [
    annotation,
    ...[...annotation.attributes.values()].flatMap(({ nested }) => nested.flatMap(withNested))
  ]
  return unit.types.flatMap((by) =>
    [by, ...by.methods]
      .flatMap((each) => each.annotations.flatMap(withNested))
      .flatMap((span): Use[] => {
        if (program.types.resolve(span.type).names.some((name) => NOT_REGISTERING.test(name))) {
          return [{ span, registrations: [] }]
        }
        const named = classesNamedBy(program, span)
        if (!named.includes(type)) return []
        if (isImporting(program, span)) return [{ span, registrations: [{ kind: 'import', by }] }]
        const isListing = hasAnnotation(program, { annotations: [span] }, ...LISTING)
        return isListing
          ? [{ span, registrations: [{ kind: 'listed', path: unit.file.path, beside: named }] }]
          : []
      })
  )
}

function argumentUses(program: Program, unit: CompilationUnit, type: TypeDeclaration): Use[] {
  const starts = methodsMentioning(unit, type.name).flatMap(({ body }) => [
    ...body.calls,
    ...body.creations
  ])
  const usesSpring = unit.imports.some(({ name }) =>
    /^org\.springframework\..*(Application|Context)/.test(name)
  )
  return starts.flatMap((start): Use[] => {
    const name = start.kind === 'call' ? start.name : start.type.name
    const literals = start.arguments
      .flatMap(elementsOf)
      .filter((each) => each.kind === 'class-literal')
    if (!literals.some((each) => simpleName(each.type.name) === type.name)) return []
    if (name === 'getLogger' || name === 'getLog') {
      return literals.map((span) => ({ span, registrations: [] }))
    }
    if (!usesSpring || !STARTING.test(name)) return []
    if (start.kind === 'call' && program.calls.targetOf(start)) return []
    const beside = literals.flatMap((each) => program.types.declarationAt(each.type) ?? [])
    const registrations: Registration[] = beside.includes(type)
      ? [{ kind: 'listed', path: unit.file.path, beside }]
      : []
    return literals.map((span) => ({ span, registrations }))
  })
}
