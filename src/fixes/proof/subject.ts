import type { Call, Method, TypeReference } from '../../java/model.js'
import type { BeanCall } from '../../spring/proxy/bean-calls.js'
import type { MethodBean } from '../../spring/beans/bean-methods.js'

/** How to ask Spring for what a call meant. Calls that mean the same share the object. */
export interface Injection {
  readonly bean: MethodBean
  readonly type: TypeReference
  /**
   * `parameter-name` is a qualifier that a parameter with the bean's name can do without.
   * `expression` names the bean in `@Value`, for a type that Spring treats specially.
   */
  readonly selector: 'type' | 'parameter-name' | 'qualifier' | 'expression'
  /** It is the product of the `FactoryBean` that the method returns. */
  readonly isProduct: boolean
}

/** A call that a rewrite would replace. */
export interface Subject extends BeanCall {
  readonly host: Method
  readonly injection: Injection
  /** What the variable takes the place of: the call, or `factory().getObject()`. */
  readonly replaced: Call
  /** Before this change a proxy answered the call, so the code already worked with the bean. */
  readonly wasIntercepted: boolean
}
