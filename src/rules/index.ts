import { directBeanCall } from './direct-bean-call.js'
import { needlessProxy } from './needless-proxy.js'
import { nonStaticPostProcessor } from './non-static-post-processor.js'
import type { Rule } from './rule.js'
import { unloadedConfiguration } from './unloaded-configuration.js'
import { unproxyableConfiguration } from './unproxyable-configuration.js'

export const RULES: readonly Rule[] = [
  directBeanCall,
  unproxyableConfiguration,
  nonStaticPostProcessor,
  unloadedConfiguration,
  needlessProxy
]

export function titleOf(ruleId: string): string {
  return RULES.find((rule) => rule.id === ruleId)?.title ?? ruleId
}
