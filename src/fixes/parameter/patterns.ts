import { isVarargs } from '../../java/declarations.js'
import { BOXES } from '../../java/jdk.js'
import type { Method, TypeReference } from '../../java/model.js'
import { simpleName } from '../../java/sketch/sketch.js'
import type { Bean } from '../../spring/beans.js'
import { naturalName } from '../edits/naming.js'

// What does work where a parameter does not, written with the user's own names.

export function typeText(type: TypeReference | undefined): string {
  return type ? type.scope.unit.file.slice(type).replace(/\s+/g, ' ') : 'Object'
}

export function asPlainParameter(
  host: Method,
  bean: Bean,
  type = typeText(bean.method.returnType),
  suffix = ''
): string {
  return asParameter(
    host,
    injected(bean, type),
    `${naturalName(bean)} in place of ${callOf(bean)}${suffix}`
  )
}

export function asLookupByName(host: Method, bean: Bean): string {
  const type = typeText(bean.method.returnType).replace(/<.*/, '')
  return asParameter(
    host,
    'BeanFactory beans',
    `beans.getBean(${quotedName(bean)}, ${type}.class) in place of ${callOf(bean)}`
  )
}

/** Looks the bean up at the moment of the call, and can tell that it is absent. */
export function asProvider(
  host: Method,
  bean: Bean,
  lookup: 'getObject' | 'getIfAvailable'
): string {
  return asParameter(
    host,
    injected(bean, providerType(bean)),
    `${naturalName(bean)}.${lookup}() in place of ${callOf(bean)}`
  )
}

export function asProviderField(host: Method, bean: Bean): string {
  const hint = `in ${host.name}(): ${naturalName(bean)}.getObject() in place of ${callOf(bean)}`
  const field = `private ${providerType(bean)} ${naturalName(bean)};`
  return ['@Autowired', qualifierFor(bean), field, '', `// ${hint}`].join('\n')
}

export function asConfigurerBean(host: Method, bean: Bean, configurer: TypeReference): string {
  const name = simpleName(configurer.name).replace(/^./, (first) => first.toLowerCase())
  return [
    '@Bean',
    `${typeText(configurer)} ${name}(${injected(bean)}) {`,
    `    return new ${typeText(configurer)}() {`,
    '        @Override',
    `        public ${signature(host)} {`,
    `            // ${naturalName(bean)} in place of ${callOf(bean)}`,
    '        }',
    '    };',
    '}'
  ].join('\n')
}

export function asHelperParameter(helper: Method, bean: Bean): string {
  const parameter = `${typeText(bean.method.returnType)} ${naturalName(bean)}`
  return [
    `// Each @Bean method that needs it takes ${injected(bean)} and passes it on.`,
    `private ${signature(helper, parameter)} {`,
    `    // ${naturalName(bean)} in place of ${callOf(bean)}`,
    '}'
  ].join('\n')
}

export function asConstructorParameter(host: Method, bean: Bean): string {
  const [type, name] = [typeText(bean.method.returnType), naturalName(bean)]
  return [
    `private final ${type} ${name};`,
    '',
    `${host.owner.name}(${injected(bean)}) {`,
    `    this.${name} = ${name};`,
    '}'
  ].join('\n')
}

export function asSharedFactory(bean: Bean): string {
  const { method } = bean
  const name = `create${naturalName(bean).replace(/^./, (first) => first.toUpperCase())}`
  const names = method.parameters.map((parameter) => parameter.name).join(', ')
  return [
    '@Bean',
    `${signature(method)} {`,
    `    return ${name}(${names});`,
    '}',
    '',
    `// Not a bean method: call this where a separate ${typeText(method.returnType)} is meant.`,
    `private ${signature(method).replace(`${method.name}(`, () => `${name}(`)} { … }`
  ].join('\n')
}

export function callOf({ method }: Bean): string {
  return `${method.name}(${method.parameters.length > 0 ? '…' : ''})`
}

export function quotedName(bean: Bean): string {
  return JSON.stringify(bean.names[0] ?? bean.method.name)
}

function qualifierFor(bean: Bean): string {
  return `@Qualifier(${quotedName(bean)})`
}

function injected(bean: Bean, type = typeText(bean.method.returnType)): string {
  return `${qualifierFor(bean)} ${type} ${naturalName(bean)}`
}

function asParameter(host: Method, parameter: string, hint: string): string {
  return `@Bean\n${signature(host, parameter)} {\n    // ${hint}\n}`
}

function providerType({ method }: Bean): string {
  const type = typeText(method.returnType)
  return `ObjectProvider<${BOXES.get(type) ?? type}>`
}

function signature(method: Method, ...added: string[]): string {
  const own = method.parameters.map((each) => each.scope.unit.file.slice(each).replace(/\s+/g, ' '))
  own.splice(isVarargs(method) ? -1 : own.length, 0, ...added)
  return `${typeText(method.returnType)} ${method.name}(${own.join(', ')})`
}
