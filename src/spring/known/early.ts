// Types whose beans Spring asks for while it is still registering post-processors.

const SECURITY = 'org.springframework.security'

/** An auto-proxy creator fetches every advisor for the first bean that it sees, and these go into Spring's. */
export const NEEDED_BY_ADVISORS: readonly string[] = [
  'org.springframework.aop.Advisor',
  'org.springframework.transaction.annotation.TransactionManagementConfigurer',
  `${SECURITY}.access.PermissionEvaluator`,
  `${SECURITY}.access.expression.method.MethodSecurityExpressionHandler`,
  `${SECURITY}.config.annotation.method.configuration.GlobalMethodSecurityConfiguration`,
  `${SECURITY}.config.core.GrantedAuthorityDefaults`
]

/** Annotations on methods that a post-processor of no or the lowest order serves. An event listener needs none. */
export const LATE_CALLBACKS = /^(Scheduled|Schedules|(?!\w*Event)\w+Listeners?|ServiceActivator)$/
