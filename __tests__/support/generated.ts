import fc from 'fast-check'

// Random configuration classes whose every call can be fixed. A bean uses only earlier beans, so
// the proxied twin starts as well.

export const SEED = Number(process.env.SEED ?? 20)
export const CONFIG = 'app/Config.java'

const TYPES = ['Pool', 'Client', 'Report']
const FORMS = ['plain', 'this', 'local', 'helper', 'lambda', 'reference', 'conditional', 'injected']

const use = fc.record({ target: fc.nat(), form: fc.constantFrom(...FORMS) })
const bean = fc.record({
  type: fc.constantFrom(...TYPES),
  isRenamed: fc.boolean(),
  isPublic: fc.boolean(),
  hasField: fc.boolean(),
  filler: fc.constantFrom(0, 0, 1, 5, 45),
  isWrapped: fc.boolean(),
  uses: fc.array(use, { maxLength: 3 })
})

export const configurations = fc.record({
  beans: fc.array(bean, { minLength: 2, maxLength: 6 }),
  primary: fc.nat(8),
  indent: fc.constantFrom('  ', '    ', '\t'),
  newline: fc.constantFrom('\n', '\r\n')
})

/** The lines that differ at the merge base. With `isNew` the file is not there. */
export const diffs = fc.record({
  isNew: fc.boolean(),
  wasProxied: fc.boolean(),
  changes: fc.array(fc.tuple(fc.nat(), fc.constantFrom('add', 'edit', 'remove')), { maxLength: 12 })
})

export function render(
  { beans, primary, indent, newline },
  annotation = '@Configuration(proxyBeanMethods = false)'
) {
  const nameOf = (index) => (beans[index].isRenamed ? `named-${index}` : `bean${index}`)
  const members = []
  const parametersOf = []
  beans.forEach((each, index) => {
    const [parameters, statements, values] = [[], [], []]
    for (const [position, { target, form }] of (index > 0 ? each.uses : []).entries()) {
      const callee = target % index
      const { type } = beans[callee]
      const id = `${index}_${position}`
      if (form === 'injected' || parametersOf[callee].length > 0) {
        parameters.push(
          `@org.springframework.beans.factory.annotation.Qualifier("${nameOf(callee)}") ${type} given${id}`
        )
        values.push(`given${id}`)
        continue
      }
      const call = `bean${callee}()`
      if (form === 'local') statements.push(`${type} local${id} = ${call};`)
      if (form === 'helper') members.push([`private Object help${id}() {`, `>return ${call};`, '}'])
      values.push(
        {
          plain: call,
          this: `this.${call}`,
          local: `local${id}`,
          helper: `help${id}()`,
          lambda: `(Supplier<${type}>) () -> ${call}`,
          reference: `(Supplier<${type}>) this::bean${callee}`,
          conditional: `Part.SEEN == null ? "never" : ${call}`
        }[form]
      )
    }
    parametersOf.push(parameters)
    if (each.hasField) members.push([`private final String bean${index} = "field";`])
    const args = [`"${nameOf(index)}"`, ...values, ...(beans[0].hasField ? ['bean0'] : [])]
    const creation = `>return new ${each.type}(${args.join(each.isWrapped ? ',\n>>>' : ', ')});`
    members.push([
      each.isRenamed ? `@Bean("${nameOf(index)}")` : '@Bean',
      ...(index === primary ? ['@Primary'] : []),
      `${each.isPublic ? 'public ' : ''}${each.type} bean${index}(${parameters.join(', ')}) {`,
      ...statements.map((line) => `>${line}`),
      ...Array.from({ length: each.filler }, (_, step) => `>// Step ${step} of ${index}`),
      ...creation.split('\n'),
      '}'
    ])
  })
  const imports = [
    'java.util.function.Supplier',
    ...['Bean', 'Configuration', 'Primary'].map(
      (name) => `org.springframework.context.annotation.${name}`
    ),
    'parts.*'
  ]
  return [
    'package app;',
    '',
    ...imports.map((name) => `import ${name};`),
    '',
    annotation,
    'class Config {',
    ...members.flatMap((lines) => ['', ...lines.map((line) => `>${line}`)]),
    '}',
    ''
  ]
    .map((line) => line.replace(/^>+/, (marks) => indent.repeat(marks.length)))
    .join(newline)
}

/** The file at the merge base: a line that the change adds is missing, one that it edits differs. */
export function renderBase(configuration, { wasProxied, changes }) {
  const { newline } = configuration
  const lines = render(configuration, wasProxied ? '@Configuration' : undefined).split(newline)
  for (const [position, kind] of changes) {
    const index = position % (lines.length - 1)
    if (kind === 'edit') lines[index] += ' // before'
    else if (kind === 'remove') lines.splice(index, 0, '// removed')
    else if (/^\s*(\/\/|$)/.test(lines[index])) lines.splice(index, 1)
  }
  return lines.join(newline)
}
