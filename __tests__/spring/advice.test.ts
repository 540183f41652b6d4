import { expect, test } from '@jest/globals'
import { typeOfDeclaration } from '../../src/java/resolve/types.js'
import { mayBeAdvised, mayGetInterfaceProxy } from '../../src/spring/processors/advice.js'
import { builtWith } from '../support/java.js'
import { programOf } from '../support/program.js'

const TRANSACTIONAL = '@org.springframework.transaction.annotation.Transactional'
const runner = (annotation) => `class A implements Runnable { ${annotation} public void run() {} }`

test.each([
  ['execution(* app.A.run(..))', true],
  ['execution(public * app..*.*(..))', true],
  ['execution(* java.lang.Runnable+.*(..))', true],
  ['execution(* *(..))', true],
  ['execution(* shop..*.*(..))', false],
  ['execution(* app.*.save*(..))', false],
  ['execution(@Timed * *(..))', false],
  ['within(app..*) && @annotation(app.Logged)', true],
  ['within(app..*) and @annotation(timed)', false],
  ['within(shop.*) || (here() && args(size))', true],
  ['elsewhere()', false],
  ['other.Pointcuts.any()', true],
  ['!within(shop..*)', true],
  ['bean(*Service)', true]
])('the pointcut %s may match: %s', (pointcut, verdict) => {
  const Logging = `import org.aspectj.lang.annotation.*; @Aspect class Logging {
    @Pointcut("within(app.*)") void here() {}
    @Pointcut("within(shop.*)") void elsewhere() {}
    @Before("${pointcut}") void log(Timed timed) {} }`
  const { program, A } = programOf({
    files: { A: runner('@Logged'), Logged: '@interface Logged {}', Logging }
  })
  expect(mayBeAdvised(program, typeOfDeclaration(A))).toBe(verdict)
})

const proxyable = (kind) =>
  `@org.springframework.context.annotation.Proxyable(org.springframework.context.annotation.ProxyType.${kind})`

test.each([
  ['no advice', runner(''), {}, false],
  ['advice and an interface', runner(TRANSACTIONAL), {}, true],
  ['an unknown annotation', runner('@lib.Metered'), {}, true],
  ['an unknown superclass', 'class A extends lib.Base {}', {}, true],
  [
    "a library's advised class",
    'abstract class A extends org.springframework.data.jpa.repository.support.SimpleJpaRepository<A, A> {}',
    {},
    true
  ],
  [
    'only a callback interface',
    `${TRANSACTIONAL} abstract class A implements InitializingBean {}`,
    {},
    false
  ],
  ["Boot's default", runner(TRANSACTIONAL), builtWith('6.2'), false],
  [
    'that default taken back',
    runner(TRANSACTIONAL),
    builtWith('6.2', { 'application.yml': 'spring:\n  aop:\n    proxy-target-class: false' }),
    true
  ],
  ['@Async, which ignores that default', runner('@Async'), builtWith('6.2'), true],
  [
    '@Proxyable with interfaces',
    `${proxyable('INTERFACES')} ${runner(TRANSACTIONAL)}`,
    builtWith('7.0'),
    true
  ],
  ['@Proxyable with the class', `${proxyable('TARGET_CLASS')} ${runner(TRANSACTIONAL)}`, {}, false]
])('an interface proxy with %s', (_, code, fixture, verdict) => {
  const { program, A } = programOf({ files: { A: code }, ...fixture })
  expect(mayGetInterfaceProxy(program, typeOfDeclaration(A), A)).toBe(verdict)
})
