const spring = (name: string): string => `org.springframework.${name}`

const CACHING = ['CacheManager', 'interceptor.CacheResolver', 'interceptor.KeyGenerator'].map(
  (name) => spring(`cache.${name}`)
)

/** By the simple name of an annotation, the beans that its advice looks up when it first runs. */
export const LOOKED_UP_BY_ADVICE: Readonly<Partial<Record<string, readonly string[]>>> = {
  Transactional: [spring('transaction.TransactionManager')],
  Async: ['java.util.concurrent.Executor', spring('scheduling.annotation.AsyncConfigurer')],
  Cacheable: CACHING,
  CachePut: CACHING,
  CacheEvict: CACHING,
  Caching: CACHING,
  Validated: ['jakarta.validation.Validator', 'javax.validation.Validator']
}

/** One that an application declares itself ignores Spring Boot's preference for class proxies. */
export const AUTO_PROXY_CREATOR = spring('aop.framework.autoproxy.AbstractAutoProxyCreator')

/** By the simple name of an annotation, its post-processor. One that an application declares ignores that preference too. */
export const PROCESSOR_OF_ADVICE: Readonly<Partial<Record<string, string>>> = {
  Validated: spring('validation.beanvalidation.MethodValidationPostProcessor'),
  Repository: spring('dao.annotation.PersistenceExceptionTranslationPostProcessor')
}
