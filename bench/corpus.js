// Generated sources in about Spring Boot's proportions: one file in seven has bean methods, and
// one in six hundred calls one.

const HEADER = `/*\n${' * Licence text, of the length that most real files carry.\n'.repeat(14)} */\n`
const IMPORTS = ['Bean', 'Configuration']
  .map((name) => `import org.springframework.context.annotation.${name};\n`)
  .join('')

const repeat = (count, textOf) =>
  Array.from({ length: count }, (_, index) => textOf(index)).join('\n')

const annotationFor = (isProxied) =>
  isProxied ? '@Configuration' : '@Configuration(proxyBeanMethods = false)'

function service(id, packageName) {
  const methods = repeat(
    8,
    (index) => `    /** Adds up the lengths of the values that pass step ${index}. */
    public int step${index}(List<String> values, int limit) {
        int total = 0;
        for (String value : values) {
            if (value.length() < limit && !seen.contains(value)) total += value.trim().length();
        }
        return total;
    }
`
  )
  return `${HEADER}package ${packageName};\n\nimport java.util.List;\n\npublic class Service${id} {\n    private final List<Object> seen;\n\n    public Service${id}(Object... seen) {\n        this.seen = List.of(seen);\n    }\n\n${methods}}\n`
}

/** Each bean method after the first uses the one before: by a direct call, or as a parameter. */
function configuration(id, packageName, { methods = 24, hasCalls, isProxied }) {
  const type = `Service${id + 1}`
  const members = repeat(methods, (index) => {
    const isCall = hasCalls && index % 8 === 1
    const [parameter, use] = isCall
      ? ['', `bean${index - 1}()`]
      : index % 8 === 0
        ? ['', '"first"']
        : ['String name', 'name.trim()']
    return `    /** The bean for step ${index}. */\n    @Bean\n    ${type} bean${index}(${parameter}) {\n        ${type} service = new ${type}(${use}, ${index});\n        service.step0(java.util.List.of("a", "b"), ${index});\n        return service;\n    }\n`
  })
  return `${HEADER}package ${packageName};\n\n${IMPORTS}\n${annotationFor(isProxied)}\nclass Config${id} {\n\n${members}}\n`
}

export function corpus(count, { callsEvery = 86, methods, isProxied } = {}) {
  const files = Array.from({ length: count }, (_, id) => {
    const packageName = `shop.part${Math.floor(id / 7)}`
    const hasCalls = Math.floor(id / 7) % callsEvery === 0
    const [name, text] =
      id % 7 === 0
        ? [`Config${id}`, configuration(id, packageName, { hasCalls, methods, isProxied })]
        : [`Service${id}`, service(id, packageName)]
    return [`src/main/java/${packageName.replace('.', '/')}/${name}.java`, text]
  })
  return Object.fromEntries(files)
}

/** Each bean needs the one before it: by a direct call, or every fourth by a parameter. */
export function chain(length, { isProxied } = {}) {
  const takesParameter = (index) => index > 0 && index % 4 === 0
  const members = repeat(length, (index) => {
    // Under a proxy, a call with `null` means the bean.
    const call = `link${index - 1}(${takesParameter(index - 1) ? 'null' : ''})`
    const [parameter, use] = takesParameter(index)
      ? [`Link${index - 1} previous`, 'previous']
      : ['', index === 0 ? 'null' : call]
    return `    @Bean\n    Link${index} link${index}(${parameter}) {\n        return new Link${index}(${use});\n    }\n`
  })
  const links = Array.from({ length }, (_, index) => [
    `src/main/java/shop/Link${index}.java`,
    `package shop;\n\nclass Link${index} {\n    Link${index}(Object previous) {}\n}\n`
  ])
  return {
    ...Object.fromEntries(links),
    'src/main/java/shop/Chain.java': `package shop;\n\n${IMPORTS}\n${annotationFor(isProxied)}\nclass Chain {\n\n${members}}\n`
  }
}
