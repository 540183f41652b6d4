import { YES } from '../fixes/proof/doubt.js'
import { remedyOf } from '../fixes/remedy.js'
import { turnProxyingOff } from '../fixes/rewrites/proxying.js'
import { isAbstract, isStatic } from '../java/declarations.js'
import { beansIn } from '../spring/beans/bean-methods.js'
import { declaredModeOf, mayBeProxied } from '../spring/proxy/modes.js'
import { earlyTriggerOf } from '../spring/processors/post-processors.js'
import { proxyBarriersOf } from '../spring/proxy/proxyability.js'
import { nothingDependsOnProxy } from '../spring/proxy/proxy-dependencies.js'
import { code } from '../support/prose.js'
import type { Rule } from './rule.js'

export const needlessProxy: Rule = {
  id: 'needless-proxy',
  defaultLevel: 'off',
  title: 'Configuration proxy that nothing uses',
  problem: 'proxy not needed',
  help: 'Spring generates a subclass of a `@Configuration` class only to intercept calls to its bean methods. Where there are none, `proxyBeanMethods = false` spares that work.',

  mayReport: (file, screen) =>
    screen.typesWithBeans(file).some((type) => mayBeProxied(screen, type)),

  check: ({ program, unit }) =>
    unit.types.flatMap((type) => {
      const mode = declaredModeOf(program, type)
      if (mode.kind !== 'full' || isAbstract(type)) return []
      const getsProxy =
        beansIn(program, type).some(
          ({ method }) => !isStatic(method) && method.origin !== 'lombok'
        ) &&
        proxyBarriersOf(program, type).length === 0 &&
        !earlyTriggerOf(program, type)
      const fix = getsProxy ? turnProxyingOff(program, type) : undefined
      if (!fix || !nothingDependsOnProxy(program, type)) return []
      return {
        span: mode.configuration.written,
        type,
        caller: '',
        callee: type.name,
        describe: () => ({
          message: `Start-up generates a subclass of ${code(type.name)} that nothing needs. Its job is to intercept calls to the ${code('@Bean')} methods, and nothing in the repository calls them.`,
          harms: []
        }),
        remedy: () => remedyOf(YES, () => fix)
      }
    })
}
