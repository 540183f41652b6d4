import { scopeOf } from '../declarations.js'
import type { Annotation, Expression, Method, Name, Self, Use, Variable } from '../model.js'
import { simpleName } from '../syntax/sketch/sketch.js'
import { NO_SPAN, syntheticVariable } from '../synthetic.js'
import { lombokAnnotation, means, lombokSettingsOf } from './annotations.js'
import type { LombokConfig } from './config.js'

/** Lombok copies the annotations for nullness of every well-known library, unasked. */
const NULLNESS = /^(Nullable|NonNull|Nonnull|CheckForNull)$/

/** Gives the method a parameter for the field, and the statement `this.field = parameter`. */
export function addParameterFor(
  method: Method,
  field: Variable,
  config: LombokConfig,
  more: readonly Annotation[] = []
): void {
  const scope = scopeOf(method)
  const name = propertyOf(field, config) ?? field.name
  const annotations = [...copiedAnnotations(field, config), ...more]
  const outline = { origin: 'lombok', name, annotations } as const
  const parameter = syntheticVariable('parameter', outline, field.type, scope)
  method.parameters.push({ ...parameter, standsFor: field })
  const target = accessTo(field, method, { kind: 'overwritten' })
  const value: Name = {
    ...NO_SPAN,
    kind: 'name',
    name,
    scope,
    use: { kind: 'assigned', to: target }
  }
  method.body.names.push(value)
  method.body.assignments.push({ target, value })
}

/** Puts `this.field` in the method's body. */
export function accessTo({ name }: Variable, method: Method, use: Use | undefined): Expression {
  const of: Self = { ...NO_SPAN, kind: 'this', scope: scopeOf(method) }
  const access: Expression = { ...NO_SPAN, kind: 'member', of, name, use }
  of.use = { kind: 'selected', of: access }
  method.body.selves.push(of)
  return access
}

/** A `@Qualifier` on a field reaches the parameter only if `lombok.config` lists it. */
export function copiedAnnotations(field: Variable, config: LombokConfig): Annotation[] {
  const listed = config['lombok.copyableannotations'] ?? []
  return field.annotations.filter(
    ({ type }) => NULLNESS.test(simpleName(type.name)) || listed.some((name) => means(type, name))
  )
}

/** The setting of `@Accessors` on the field, or else on the nearest class that has it. */
export function accessorSetting(
  field: Variable,
  name: string
): ReturnType<typeof lombokSettingsOf> {
  let setting = lombokSettingsOf(lombokAnnotation(field, 'Accessors'), name)
  for (let type = field.scope.owner; type && !setting; type = type.scope.owner) {
    setting = lombokSettingsOf(lombokAnnotation(type, 'Accessors'), name)
  }
  return setting
}

/** The field's name without its prefix. Undefined if it has none of the prefixes that are set. */
export function propertyOf(field: Variable, config: LombokConfig): string | undefined {
  const prefixes = accessorSetting(field, 'prefix') ?? config['lombok.accessors.prefix'] ?? []
  if (prefixes.length === 0) return field.name
  for (const prefix of prefixes.map(String)) {
    const rest = field.name.slice(prefix.length)
    const runsOn = /\p{L}$/u.test(prefix) && /^\p{Ll}/u.test(rest)
    if (field.name.startsWith(prefix) && rest !== '' && !runsOn) {
      return rest.charAt(0).toLowerCase() + rest.slice(1)
    }
  }
  return undefined
}
