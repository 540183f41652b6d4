import type { Generation } from '../libraries/facts.js'
import type { SourceFile, Span } from '../workspace/source-file.js'

// What is kept of a parse. Nodes hold no resolved names, so that workspaces which share a file can
// share its model.

export interface CompilationUnit {
  readonly file: SourceFile
  /** Only of a library's type: the generation whose facts it was made from. */
  readonly generation?: Generation
  packageName: string
  readonly imports: Import[]
  /** Every type in the file: nested, local and anonymous ones too. */
  readonly types: TypeDeclaration[]
  readonly comments: () => readonly Span[]
}

export interface Import extends Span {
  /** Without the `.*` of a wildcard. */
  readonly name: string
  readonly isStatic: boolean
  readonly isWildcard: boolean
}

/** Where a name is written, which decides what it means. */
export interface Scope {
  readonly unit: CompilationUnit
  readonly owner?: TypeDeclaration
  readonly method?: Method
  /** In a type's header, its own type parameters are in scope and its members are not. */
  readonly headerTypeParameters?: readonly string[]
}

export interface BodyScope extends Scope {
  readonly owner: TypeDeclaration
  readonly method: Method
}

export interface TypeReference extends Span {
  /** As written, perhaps qualified. `?` is a wildcard, whose bound is its one argument. */
  readonly name: string
  readonly arguments: readonly TypeReference[]
  readonly dimensions: number
  readonly bound?: 'extends' | 'super'
  readonly scope: Scope
}

export interface Annotation extends Span {
  readonly type: TypeReference
  /** A lone value is under `value`. The span covers `name = value`. */
  readonly attributes: ReadonlyMap<string, AnnotationAttribute>
}

export interface AnnotationAttribute extends Span {
  readonly value: Expression
  /** The annotations among its values. */
  readonly nested: readonly Annotation[]
}

export interface Declaration extends Span {
  readonly name: string
  readonly nameSpan: Span
  readonly annotations: readonly Annotation[]
  /** Those that are written, and with `NO_SPAN` those that Lombok adds. */
  readonly modifiers: ReadonlyMap<string, Span>
  /** Set where no source file has the declaration. Then all its spans are `NO_SPAN`. */
  readonly origin?: 'lombok' | 'library'
}

export interface TypeDeclaration extends Declaration {
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation'
  readonly placement: 'top-level' | 'member' | 'local' | 'anonymous'
  readonly qualifiedName: string
  /** The scope that the declaration itself stands in. */
  readonly scope: Scope
  /** The `class` keyword or its like. */
  readonly keyword: Span
  readonly typeParameters: readonly string[]
  /** The superclass comes first. */
  readonly supertypes: readonly TypeReference[]
  /** What an anonymous class is made from counts as one, though it may be an interface. */
  readonly superclass?: TypeReference
  readonly fields: Variable[]
  /** Also constructors and initialisers. */
  readonly methods: Method[]
  readonly memberTypes: TypeDeclaration[]
}

export interface Method extends Declaration {
  /** An `initializer` is a block, or the initial value of a field. */
  readonly kind: 'method' | 'constructor' | 'initializer'
  readonly owner: TypeDeclaration
  readonly typeParameters: readonly string[]
  /** Where the type parameters or else the return type begin. */
  readonly headerStart: number
  /** Between the parentheses. */
  readonly parameterList: Span
  readonly hasBody: boolean
  readonly hasReceiverParameter: boolean
  returnType?: TypeReference
  /** Of an annotation's element. */
  defaultValue?: Expression
  readonly parameters: Variable[]
  readonly thrown: TypeReference[]
  /** Includes lambdas, but not the bodies of local and anonymous classes. Looking into it may parse it. */
  readonly body: Body
}

export interface Body {
  readonly locals: Variable[]
  readonly localTypes: { readonly type: TypeDeclaration; readonly visibleIn: Span }[]
  readonly calls: Call[]
  readonly creations: Creation[]
  readonly names: Name[]
  readonly selves: Self[]
  readonly assignments: { readonly target: Expression; readonly value?: Expression }[]
  /** The method's own, not those of its lambdas. */
  readonly returned: Expression[]
  readonly tries: Try[]
  /** What is compared with null, or wrapped by `ofNullable`. */
  readonly nullChecked: Expression[]
}

export interface Variable extends Declaration {
  /** `bound` is declared by a lambda, pattern, loop, resource or catch clause. */
  readonly kind: 'field' | 'parameter' | 'local' | 'bound'
  /** Absent for `var`, Lombok's `val` and an untyped lambda parameter. */
  readonly type?: TypeReference
  readonly isVarargs: boolean
  readonly scope: Scope
  readonly visibleIn: Span
  initializer?: Expression
  /** The statement, where it declares this local alone and stands directly in a block. */
  statement?: Span
  /** The field that a parameter which Lombok generates is assigned to. */
  readonly standsFor?: Variable
}

export interface Try {
  /** The resources and the block. */
  readonly guarded: Span
  readonly caught: readonly TypeReference[]
}

/** What the surrounding code does with an expression's value. */
export type Use =
  | { readonly kind: 'discarded' | 'resource' }
  | { readonly kind: 'receiver'; readonly of: Call }
  /** `of` is the field access, array access, choice, array or operation that holds it. */
  | { readonly kind: 'selected' | 'branch' | 'element' | 'operand'; readonly of: Expression }
  | { readonly kind: 'assigned'; readonly to: Expression }
  | { readonly kind: 'overwritten' }
  /** A loop takes its elements, or a switch matches it against patterns. */
  | { readonly kind: 'iterated'; readonly into: readonly Variable[] }
  | { readonly kind: 'initializer'; readonly variable: Variable }
  | { readonly kind: 'argument'; readonly of: Call | Creation; readonly index: number }
  | { readonly kind: 'cast'; readonly type: TypeReference; readonly of: Expression }
  | { readonly kind: 'returned'; readonly type: TypeReference; readonly from: Method }
  | { readonly kind: 'lambda-body' | 'lambda-result'; readonly of: Expression }

/** A condition that had this outcome, or the code would not have been reached. */
export interface Guard {
  readonly condition: Expression
  readonly holds: boolean
}

interface Node extends Span {
  use?: Use
}

export interface Call extends Node {
  readonly kind: 'call'
  readonly name: string
  readonly receiver?: Expression
  /** `receiver::name`, which has no arguments. */
  readonly isReference: boolean
  readonly arguments: readonly Expression[]
  /** Each argument with the parentheses around it, if any. */
  readonly argumentSpans: readonly Span[]
  /** Between the parentheses. */
  readonly argumentList: Span
  readonly scope: BodyScope
  /** Whether it runs each time that its method does, only sometimes, or later from a lambda. */
  readonly timing: 'always' | 'sometimes' | 'later'
  readonly guards: readonly Guard[]
  /** The innermost lambda that it stands in. */
  readonly lambda?: Expression
}

export interface Creation extends Node {
  readonly kind: 'new'
  readonly type: TypeReference
  readonly arguments: readonly Expression[]
  readonly guards: readonly Guard[]
}

/** The parser gives the operands as a flat list, and each operator once, without precedence. */
export interface Operation extends Node {
  readonly kind: 'operation'
  readonly operator: string
  readonly operands: Expression[]
  /** For each operand that `instanceof` follows, the type after it. */
  readonly testedTypes?: ReadonlyMap<Expression, TypeReference>
}

export interface Name extends Node {
  readonly kind: 'name'
  readonly name: string
  readonly scope: Scope
  readonly guards?: readonly Guard[]
}

export interface Self extends Node {
  readonly kind: 'this' | 'super'
  /** The `Outer` of `Outer.this`. */
  readonly qualifier?: TypeReference
  readonly scope: Scope
  readonly guards?: readonly Guard[]
}

export type Constant = string | boolean

export type Expression =
  | Call
  | Creation
  | Name
  | Self
  | Operation
  | (Node &
      (
        | { readonly kind: 'literal'; readonly type: string; readonly value?: Constant }
        | {
            readonly kind: 'member'
            readonly of: Expression
            readonly name: string
            readonly guards?: readonly Guard[]
          }
        | { readonly kind: 'class-literal'; readonly type: TypeReference }
        | { readonly kind: 'cast'; readonly type: TypeReference; readonly operand: Expression }
        | { readonly kind: 'choice'; readonly branches: readonly Expression[] }
        | { readonly kind: 'array'; readonly elements: readonly Expression[] }
        | { readonly kind: 'lambda'; readonly guards: readonly Guard[] }
        | { readonly kind: 'other' }
      ))
