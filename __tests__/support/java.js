import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './folders.js'

const PARTS_FOLDER = join(ROOT, '__tests__/real-spring/probe/parts')

/** `Part` and its subclasses `Pool`, `Client` and `Report`, as files of the repository. */
export const PARTS = Object.fromEntries(
  readdirSync(PARTS_FOLDER).map((name) => [
    `parts/${name}`,
    readFileSync(join(PARTS_FOLDER, name), 'utf8')
  ])
)

const PACKAGES = {
  'java.io': 'IOException',
  'java.lang.annotation': 'Inherited Retention RetentionPolicy',
  'java.time': 'Duration',
  'java.util': 'List Map Optional Set',
  'java.util.concurrent': 'Executor',
  'java.util.function': 'Supplier',
  lombok:
    'AccessLevel AllArgsConstructor Data Getter NoArgsConstructor RequiredArgsConstructor Setter',
  'lombok.experimental': 'FieldDefaults NonFinal UtilityClass',
  'org.springframework.beans.factory':
    'BeanFactory FactoryBean InitializingBean ObjectProvider SmartInitializingSingleton',
  'org.springframework.beans.factory.annotation': 'Autowired Qualifier Value',
  'org.springframework.beans.factory.config':
    'BeanFactoryPostProcessor BeanPostProcessor ConfigurableBeanFactory ConfigurableListableBeanFactory',
  'org.springframework.beans.factory.support':
    'BeanDefinitionRegistry BeanDefinitionRegistryPostProcessor',
  'org.springframework.boot': 'SpringBootConfiguration',
  'org.springframework.boot.actuate.autoconfigure.web': 'ManagementContextConfiguration',
  'org.springframework.boot.autoconfigure': 'AutoConfiguration SpringBootApplication',
  'org.springframework.boot.autoconfigure.condition':
    'ConditionalOnBean ConditionalOnMissingBean ConditionalOnProperty',
  'org.springframework.boot.test.context': 'TestConfiguration',
  'org.springframework.context': 'ApplicationContext',
  'org.springframework.context.annotation':
    'Bean Configuration DependsOn Import Lazy Primary Profile Scope ScopedProxyMode',
  'org.springframework.context.event': 'ContextRefreshedEvent EventListener',
  'org.springframework.context.support': 'PropertySourcesPlaceholderConfigurer',
  'org.springframework.core.annotation': 'AliasFor',
  'org.springframework.scheduling.annotation': 'Async AsyncConfigurer EnableAsync',
  'org.springframework.stereotype': 'Component Controller Repository Service',
  'org.springframework.web.bind.annotation': 'ControllerAdvice RestController',
  'org.springframework.web.context.annotation': 'RequestScope',
  parts: 'Client Part Pool Report'
}

/** A whole file: the package, an import for each well-known type that it names, then the code. */
export function javaFile(code, packageName = 'app') {
  if (code.startsWith('package ')) return code
  const imports = Object.entries(PACKAGES).flatMap(([prefix, names]) =>
    names
      .split(' ')
      .filter((name) => new RegExp(`(?<![\\w."])${name}\\b`).test(code))
      .filter((name) => !new RegExp(`(class|interface|import [\\w.]+\\.) ?${name}\\b`).test(code))
      .map((name) => `import ${prefix}.${name};\n`)
  )
  return `package ${packageName};\n\n${imports.sort().join('')}\n${code.trim()}\n`
}

const BOOT = { 5.3: '2.7.18', 6.2: '3.5.5', '7.0': '4.0.7' }

/** The fields of a fixture whose build file names one line of Spring, and which runs only in that. */
export function builtWith(version, resources = {}) {
  const parent = `<groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>${BOOT[version]}</version>`
  const pom = `<project><parent>${parent}</parent></project>`
  return { resources: { 'pom.xml': pom, ...resources }, versions: [version] }
}

/** A file of bean XML, with the `p:` namespace. */
export function beansXml(beans) {
  const schema = 'http://www.springframework.org/schema'
  return `<beans xmlns="${schema}/beans" xmlns:p="${schema}/p" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${schema}/beans ${schema}/beans/spring-beans.xsd">
  ${beans}
</beans>`
}

export const LITE = '@Configuration(proxyBeanMethods = false)'
export const FULL = '@Configuration'

/** A type with one member to a line. */
export function type(header, ...members) {
  return `${header} {\n${members.map((member) => member.replace(/^/gm, '    ')).join('\n')}\n}`
}

export const lite = (...members) => type(`${LITE}\nclass Config`, ...members)
export const full = (...members) => type(`${FULL}\nclass Config`, ...members)

export const POOL = '@Bean Pool pool() { return new Pool("pool"); }'
export const SPARE = '@Bean Pool spare() { return new Pool("spare"); }'

/** A bean method that hands its client the given values. */
export function client(uses = 'pool()', parameters = '') {
  return `@Bean Client client(${parameters}) { return new Client("client", ${uses}); }`
}

/** Marks the line on which a finding is expected. */
export const flagged = (line) => `${line} // flagged`
export const notice = (line) => `${line} // notice`
