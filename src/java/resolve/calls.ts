import { cached } from '../../support/collections.js'
import { enclosingTypes, isInner, isStatic } from '../declarations.js'
import { hasImplicitMethod, memberField, memberMethods, withLibraryMethods } from './members.js'
import { libraryDeclares } from '../library/members.js'
import type { Call, Expression, Method, TypeDeclaration, TypeReference } from '../model.js'
import { acceptsCount, type Argument, selectOverloads } from './overloads.js'
import { type ResolvedType, typeNamed, typeOfDeclaration, type Types } from './types.js'
import { selfType, staticImportOwners, typeNamedBy, variableOf } from './values.js'

export interface CallTarget {
  /** `self` is no receiver or `this`; `type` is a type's name or a static import. */
  readonly via: 'self' | 'super' | 'type' | 'value'
  /** The type whose members were searched. */
  readonly type: TypeDeclaration
  /** Exactly one where the overload is settled. */
  readonly methods: readonly Method[]
  /** Unknown supertypes of inner classes on the way out, whose methods would take the call. */
  readonly rivals: readonly TypeReference[]
}

/** Finds the method that a call means, and the types of the expressions that decide it. */
export class Calls {
  private readonly targets = new Map<Call, CallTarget | undefined>()
  private readonly inProgress = new Set<Expression>()

  constructor(private readonly types: Types) {}

  /** Undefined for an unknown receiver, and for a library's method that is not a bean method. */
  targetOf(call: Call): CallTarget | undefined {
    return cached(this.targets, call, () => {
      const place = call.receiver ? this.receiverOf(call.receiver, call) : this.enclosingOwner(call)
      if (!place) return undefined
      const members =
        place.via === 'super'
          ? this.superMethods(call, place.type)
          : memberMethods(this.types, place.type, call.name)
      const methods = this.select(call, members)
      return methods.length === 0 ? undefined : { rivals: [], ...place, methods }
    })
  }

  methodOf(call: Call): Method | undefined {
    const methods = this.targetOf(call)?.methods
    return methods?.length === 1 ? methods[0] : undefined
  }

  typeOf(expression: Expression): ResolvedType | undefined {
    // `var a = a` does not compile, but must not hang.
    if (this.inProgress.has(expression)) return undefined
    this.inProgress.add(expression)
    const type = this.inferType(expression)
    this.inProgress.delete(expression)
    return type?.kind === 'variable' ? undefined : type
  }

  private inferType(expression: Expression): ResolvedType | undefined {
    switch (expression.kind) {
      case 'literal':
        if (expression.type === 'String') return typeNamed('java.lang.String')
        return typeNamed(expression.type, expression.type === 'null' ? 'null' : 'primitive')
      case 'new':
      case 'cast':
        return this.types.resolve(expression.type)
      case 'class-literal':
        return typeNamed('java.lang.Class')
      case 'this': {
        const self = selfType(this.types, expression)
        return self && typeOfDeclaration(self)
      }
      case 'name':
      case 'member':
        return this.typeOfVariable(expression)
      case 'call':
        return this.typeOfResult(expression)
      case 'operation':
        return this.typeOfOperation(expression.operator, expression.operands)
      default:
        return undefined
    }
  }

  private typeOfVariable(expression: Expression): ResolvedType | undefined {
    let variable = variableOf(this.types, expression)
    if (!variable && expression.kind === 'member') {
      const owner = this.declaredTypeOf(expression.of)
      variable = owner && memberField(this.types, owner, expression.name)
    }
    if (variable?.type) return this.types.resolve(variable.type)
    return variable?.initializer && this.typeOf(variable.initializer)
  }

  private typeOfResult(call: Call): ResolvedType | undefined {
    if (call.isReference) return undefined
    // `context.getBean(Config.class)` and its like return what the literal names.
    const literal = call.arguments.find((argument) => argument.kind === 'class-literal')
    if (call.name === 'getBean' && literal) return this.types.resolve(literal.type)
    const written = this.methodOf(call)?.returnType
    return written && this.types.resolve(written)
  }

  private typeOfOperation(
    operator: string,
    operands: readonly Expression[]
  ): ResolvedType | undefined {
    if (/^(!|&&|\|\||[=!<>]=|instanceof)$/.test(operator)) return typeNamed('boolean', 'primitive')
    const known = operands.map((operand) => this.typeOf(operand))
    if (operator === '-' && known.length === 1) {
      return known.find((type) => /^(int|long|float|double)$/.test(type?.names[0] ?? ''))
    }
    return operator === '+'
      ? known.find((type) => type?.names[0] === 'java.lang.String')
      : undefined
  }

  private declaredTypeOf(expression: Expression): TypeDeclaration | undefined {
    const type = this.typeOf(expression)
    return type?.dimensions === 0 ? this.types.declarationOf(type) : undefined
  }

  private receiverOf(
    receiver: Expression,
    call: Call
  ): Pick<CallTarget, 'via' | 'type'> | undefined {
    if (receiver.kind === 'this' || receiver.kind === 'super') {
      const type = selfType(this.types, receiver) ?? call.scope.owner
      return { via: receiver.kind === 'this' ? 'self' : 'super', type }
    }
    const named = typeNamedBy(this.types, receiver)
    const type = named ? this.types.declarationOf(named) : this.declaredTypeOf(receiver)
    return type && { via: named ? 'type' : 'value', type }
  }

  /** An unqualified call goes to the innermost class that has a method of the name, fit or not. */
  private enclosingOwner({ name, scope }: Call): Omit<CallTarget, 'methods'> | undefined {
    const rivals: TypeReference[] = []
    let hasInstance = true
    for (const type of enclosingTypes(scope.owner)) {
      const members = memberMethods(this.types, type, name)
      // From a static nested class, an instance method out there cannot be what is meant.
      if (members.length > 0) {
        return hasInstance || members.some(isStatic) ? { via: 'self', type, rivals } : undefined
      }
      if (this.types.ancestryOf(type).seen.some((each) => hasImplicitMethod(each, name))) {
        return undefined
      }
      for (const supertype of this.types.ancestryOf(type).unseen) {
        const declares = libraryDeclares(this.types, supertype, name)
        if (declares) return undefined
        if (declares === undefined) rivals.push(supertype)
      }
      hasInstance &&= isInner(type)
    }
    const type = staticImportOwners(this.types, name, scope)
      .flatMap((owner) => this.types.declarationOf(owner) ?? [])
      .find((owner) => memberMethods(this.types, owner, name).some(isStatic))
    return type && { via: 'type', type, rivals }
  }

  private superMethods({ receiver, name }: Call, type: TypeDeclaration): Method[] {
    const qualifier = receiver?.kind === 'super' ? receiver.qualifier : undefined
    const named = qualifier && this.types.declarationAt(qualifier)
    const superclass = type.superclass && this.types.declarationAt(type.superclass)
    const start = named && named !== type ? named : superclass
    return start
      ? memberMethods(this.types, start, name)
      : withLibraryMethods(this.types, [], type, name)
  }

  private select(call: Call, members: readonly Method[]): Method[] {
    if (call.isReference) return [...members]
    const fitting = members.filter((method) => acceptsCount(method, call.arguments.length))
    // Code that compiles calls the only method there is, unless a library's supertype has another.
    const [only] = fitting
    const isAlone =
      fitting.length === 1 &&
      only &&
      only.origin !== 'library' &&
      this.types.ancestryOf(only.owner).unseen.length === 0
    if (!only || isAlone) return fitting
    const args = call.arguments.map((argument): Argument => {
      const isFunction =
        argument.kind === 'lambda' || (argument.kind === 'call' && argument.isReference)
      return isFunction ? 'lambda' : this.typeOf(argument)
    })
    return selectOverloads(this.types, fitting, args)
  }
}
