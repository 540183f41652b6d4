// What the container hands over: a proxy, which is not quite the object that the method returns.

import { IDENTITY } from '../identity.js'
import { threadScope } from '../presence.js'
import { derived } from '../sites.js'
import {
  all,
  annotationType,
  asService,
  cross,
  hasClient,
  hasOwnClass,
  MOMENTS,
  note,
  nothing,
  onCallee,
  receiver
} from './pieces.js'

const threadProxy = (mode) => (s) =>
  threadScope(s, `@Scope(value = "thread", proxyMode = ScopedProxyMode.${mode})`)

function asyncByClass(s) {
  s.app.configuration('Background').annotations.push('@EnableAsync(proxyTargetClass = true)')
  s.poolClass().members.push('@Async public void refresh() {}')
}

const ADVICE = {
  cached: IDENTITY.cachedMethod,
  transactional: IDENTITY.transactional,
  aspect: IDENTITY.advisedByType
}
const CLASS_PROXIES = { ...ADVICE, async: asyncByClass, scoped: threadProxy('TARGET_CLASS') }

/** Reads a field that the constructor sets. A class proxy is made without that constructor. */
const reading =
  (member, read, isInReceiver = false) =>
  (s) => {
    s.poolClass().members.push('public String zone = "eu";', member.replace('Own', s.type))
    if (isInReceiver) receiver(s, note(s, read('held', s)))
    else s.use = () => derived(s.call, note(s, read(s.call, s)))
  }
const FINAL = 'public final String zone() { return zone; }'
const OPEN = 'public String zone() { return zone; }'
const byMethod = (pool) => `${pool}.zone()`
const PAST_THE_PROXY = {
  finalMethod: reading(FINAL, byMethod),
  field: reading('', (pool) => `${pool}.zone`),
  staticAccessor: reading(
    'public static String zoneOf(Own pool) { return pool.zone; }',
    (pool, s) => `${s.type}.zoneOf(${pool})`
  ),
  finalMethodInReceiver: reading(FINAL, byMethod, true),
  fieldInReceiver: reading('', (pool) => `${pool}.zone`, true)
}
const THROUGH_THE_PROXY = {
  method: reading(OPEN, byMethod),
  methodInReceiver: reading(OPEN, byMethod, true)
}

function opening(s) {
  s.app.declare([], 'interface', 'Opening', '', 'default String open() { return "open"; }')
  s.poolClass().implements.push('Opening')
}
const SCOPED_PROXIES = {
  interfaces: threadProxy('INTERFACES'),
  targetClass: threadProxy('TARGET_CLASS'),
  prototype: onCallee('@Scope(value = "prototype", proxyMode = ScopedProxyMode.INTERFACES)')
}
const ASKS_FOR_INTERFACE = {
  instanceOf: (s) => receiver(s, note(s, 'held instanceof Opening')),
  patternOnInit: (s) =>
    MOMENTS.afterPropertiesSet(
      s,
      note(s, '(Object) held instanceof Opening it ? it.open() : "shut"')
    ),
  isInstance: (s) => receiver(s, note(s, 'Opening.class.isInstance(held)')),
  cast: (s) => receiver(s, note(s, '((Opening) held).open()')),
  closeable: (s) => receiver(s, note(s, 'held instanceof AutoCloseable'))
}

const inWeb = (annotation) => (s) => {
  s.app.args.push('--web')
  s.callee.annotations.push(typeof annotation === 'function' ? annotation(s) : annotation)
}
const PER_REQUEST = '@Scope(value = "request", proxyMode = ScopedProxyMode.TARGET_CLASS)'
const INACTIVE_SCOPES = {
  request: inWeb('@RequestScope'),
  session: inWeb('@SessionScope'),
  named: inWeb(PER_REQUEST),
  ownAnnotation: inWeb((s) => annotationType(s, 'PerRequest', PER_REQUEST))
}
const usedAt = (scope, moment) => all(scope, (s) => moment(s, 'held.label();'))

const CREATOR = 'DefaultAdvisorAutoProxyCreator'
const CREATORS = {
  bean: (s, setUp) =>
    s.app.bean(
      'Creator',
      `@Bean static ${CREATOR} creator() { var creator = new ${CREATOR}(); ${setUp && `creator.${setUp}`} return creator; }`
    ),
  subclass: (s, setUp) =>
    s.app.component('Creator', `extends ${CREATOR}`, `public Creator() { ${setUp} }`),
  byPattern: (s, setUp) =>
    s.app.bean(
      'Creator',
      `@Bean static BeanNameAutoProxyCreator creator() { var creator = new BeanNameAutoProxyCreator(); creator.setBeanNames("po*"); ${setUp && `creator.${setUp}`} return creator; }`
    )
}
const { cached, transactional } = ADVICE
const secondCreator = (setUp, more = nothing) =>
  cross(CREATORS, { cached, transactional }, (creator, advice) =>
    all(advice, (s) => creator(s, setUp), more)
  )

const hasBoth = (s) => hasOwnClass(s) && hasClient(s)

export const PROXIES = {
  classProxy: {
    applies: hasOwnClass,
    harmful: cross(CLASS_PROXIES, PAST_THE_PROXY, all),
    harmless: {
      ...cross(CLASS_PROXIES, THROUGH_THE_PROXY, all),
      ...cross({ unadvised: nothing }, PAST_THE_PROXY, all)
    }
  },
  hiddenInterface: {
    applies: hasBoth,
    harmful: cross(SCOPED_PROXIES, ASKS_FOR_INTERFACE, (scope, asks) =>
      all(opening, asService, scope, asks)
    ),
    harmless: {
      ...cross(
        { unscoped: asService, byClass: SCOPED_PROXIES.targetClass },
        ASKS_FOR_INTERFACE,
        (bean, asks) => all(opening, bean, asks)
      ),
      ...cross(SCOPED_PROXIES, { onlyKept: receiver }, (scope, keeps) =>
        all(opening, asService, scope, keeps)
      )
    }
  },
  scopedUsedAtOnce: {
    applies: hasBoth,
    harmful: cross(INACTIVE_SCOPES, MOMENTS, usedAt),
    harmless: {
      ...cross(INACTIVE_SCOPES, { onlyKept: receiver }, all),
      ...cross({ thread: SCOPED_PROXIES.targetClass }, MOMENTS, usedAt)
    }
  },
  secondProxyCreator: {
    applies: hasOwnClass,
    harmful: secondCreator(''),
    harmless: cross(
      {
        ofClasses: secondCreator('setProxyTargetClass(true);'),
        asInterface: secondCreator('', asService)
      },
      { bean: 'bean.cached', subclass: 'subclass.transactional', byPattern: 'byPattern.cached' },
      (traits, name) => traits[name]
    )
  }
}
