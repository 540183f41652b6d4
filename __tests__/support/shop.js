// A conventionally formatted class for tests in which lines and layout matter.

export const SHOP = 'src/main/java/shop/Shop.java'

export const TYPES = {
  'src/main/java/shop/Pool.java': 'package shop;\n\nclass Pool {}\n',
  'src/main/java/shop/Client.java':
    'package shop;\n\nclass Client {\n    Client(Object... uses) {}\n}\n'
}

/** A bean method whose body is `before`, then the return of a client that uses `uses`. */
export function clientMethod({
  name = 'client',
  parameters = '',
  uses = 'pool()',
  before = []
} = {}) {
  const body = [...before, `return new Client(${uses});`].map((line) => `        ${line}\n`)
  return `    @Bean\n    Client ${name}(${parameters}) {\n${body.join('')}    }\n`
}

export function shop({
  annotation = '@Configuration(proxyBeanMethods = false)',
  methods,
  ...client
} = {}) {
  return `package shop;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

${annotation ? `${annotation}\n` : ''}class Shop {

    @Bean
    Pool pool() {
        return new Pool();
    }

${(methods ?? [clientMethod(client)]).join('\n')}}
`
}

export const FIXED = { parameters: 'Pool pool', uses: 'pool' }

/** Another definition of the name `pool`, which leaves the fix unproved. */
export const NAMESAKE = {
  'src/main/java/shop/Other.java':
    'package shop;\nimport org.springframework.context.annotation.*;\n@Configuration class Other { @Bean String pool() { return ""; } }\n'
}

/** A bean of a library that is not known, so a call to it has a likely fix. */
export const METER = '    @Bean\n    lib.Meter meter() {\n        return new lib.Meter();\n    }\n'

export function statements(count) {
  return Array.from({ length: count }, (_, index) => `System.out.println(${index});`)
}

/** That many bean methods, each with a call of its own. */
export function clientMethods(count, options = {}) {
  return Array.from({ length: count }, (_, index) =>
    clientMethod({ name: `client${index}`, ...options })
  )
}

/** A class that would not compile if `client()` gained a parameter. */
export const CALLER =
  'package shop;\nclass Use { Object get(Shop shop) { return shop.client(); } }\n'

/** Takes a source over the size limit. */
export const PADDING = '// generated\n'.repeat(90_000)
