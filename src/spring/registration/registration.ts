import type { TypeDeclaration } from '../../java/model.js'
import type { SourceFile } from '../../workspace/source-file.js'

/** One way in which Spring may come to register a class. */
export type Registration =
  /** Whenever `by` is registered. A scan with filters of its own is not `isCertain`. */
  | { readonly kind: 'scan'; readonly by: TypeDeclaration; readonly isCertain: boolean }
  | { readonly kind: 'import' | 'member'; readonly by: TypeDeclaration }
  /** A test or a `main` method starts a context from it, together with `beside`. */
  | { readonly kind: 'listed'; readonly path: string; readonly beside: readonly TypeDeclaration[] }
  /** A list of auto-configurations, or a `<bean>`. */
  | { readonly kind: 'resource'; readonly path: string }
  /** Something that may or may not register it: a class literal, a string, an unknown annotation. */
  | { readonly kind: 'possible'; readonly path: string }

export function possibleIn({ path }: SourceFile): Registration {
  return { kind: 'possible', path }
}

/** Whether the route registers the class for sure, once its starting point is there. */
export function isEvident(registration: Registration): boolean {
  return registration.kind === 'scan' ? registration.isCertain : registration.kind !== 'possible'
}
