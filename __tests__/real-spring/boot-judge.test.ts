// The search is only as good as its judge, so the judge is shown fixes that are right and wrong.

import { afterAll, describe, expect, test } from '@jest/globals'
import { FAMILIES } from '../support/generated-boot/families/index.js'
import { PLAIN, PLAIN_STORY, recipeOfTrait } from '../support/generated-boot/index.js'
import {
  all,
  calling,
  given,
  parameter,
  provider,
  proxyOff,
  proxyOn,
  replacing,
  taking,
  trialByHand,
  verdictOn,
  withField
} from './boot-by-hand.js'
import { bootProbes } from './boot-probes.js'

const { ask, stop } = bootProbes()
afterAll(stop)

const OK = 'accepted'
const OTHER = 'another object'
const TOO_SOON = 'made too soon'
const NO_START = 'does not start'
const CHANGES = 'behaviour changes'
const ANNOTATIONS = 'org.springframework.context.annotation'
const QUALIFIER = '@org.springframework.beans.factory.annotation.Qualifier'
const AUTOWIRED = '@org.springframework.beans.factory.annotation.Autowired'

const trialFor = (stories, ...how) =>
  trialByHand(
    { ...PLAIN, stories: [stories].flat().map((story) => ({ ...PLAIN_STORY, ...story })) },
    ...how
  )

/** A row is a name, one story or several, the fix, the verdict, and options for `trialByHand`. */
function rows(title, table) {
  describe(title, () => {
    for (const [name, stories, edit, verdict, options] of table) {
      test(`${name}: ${verdict}`, async () => {
        expect(await verdictOn(trialFor(stories, edit, options), ask)).toBe(verdict)
      })
    }
  })
}

const having = (...traits) => ({ traits })
/** Adds a call to a bean that is not there, with which the proxied twin cannot start. */
const noTwin = (story) => [story, having('onProfile')]
const copy = calling('new Pool1("copy")')
const NEVER_ASKED = { use: 'inEmptyLoop', traits: ['lazy'] }

rows('the usual fix', [
  ['plain', {}, parameter, OK],
  ['a primary rival', having('primaryRival'), parameter, OTHER],
  ['an absent bean', having('onProfile'), parameter, NO_START],
  ['prepared state', having('fieldSetBefore'), parameter, OTHER],
  ['a changed copy', { use: 'changed' }, parameter, 'a bean changes'],
  ['a statement', { use: 'statement' }, parameter, 'does not compile']
])

const REPLACED = { kind: 'superclass', traits: ['replacedByProcessor'] }
const STATIC_PROTOTYPE = { home: 'static', use: 'twice', traits: ['prototype'] }
rows('what a site holds', [
  ['a replaced bean', REPLACED, parameter, OK],
  [
    'a replaced prototype',
    { ...REPLACED, traits: ['replacedByProcessor', 'prototype'] },
    parameter,
    OK
  ],
  ['a copy for a replaced bean', REPLACED, copy, OTHER],
  [
    'a lazy proxy of a rival',
    { home: 'static', traits: ['primaryRival'] },
    given(`@${ANNOTATIONS}.Lazy Pool1`),
    OTHER
  ],
  ['a static prototype for each call', STATIC_PROTOTYPE, provider, OK],
  ['a static prototype for both calls', STATIC_PROTOTYPE, parameter, OTHER],
  ['a scoped proxy without a twin', noTwin(having('prototypeProxy')), parameter, OK],
  [
    'the scoped proxy of another bean',
    [...noTwin({}), having('prototypeProxy')],
    given('Pool3'),
    OTHER
  ]
])

rows('NO LONGER MADE', [
  [
    'a lazy bean that is left alone',
    NEVER_ASKED,
    all(replacing('Pool1 unused', ''), provider),
    OK,
    { from: taking('Pool1 unused') }
  ],
  ['a lazy bean that is made', NEVER_ASKED, parameter, TOO_SOON]
])

const withSettings = taking('org.springframework.core.env.Environment settings')
const throwing = calling('Integer.valueOf("x")')
rows('FAILED BEFORE', [
  ['a job that failed', having('calledByReflection'), parameter, OK, { from: withSettings }],
  ['a job that worked', having('calledByReflection'), parameter, 'other code breaks'],
  ['a call that failed', { use: 'lambda', traits: ['lazyAndFailing'] }, provider, OK],
  ['a call that worked', { use: 'lambda' }, throwing, OTHER],
  [
    'a proxied call that failed',
    { use: 'lambda', traits: ['lazyAndFailing'] },
    all(provider, proxyOff),
    OK,
    { isUnproxy: true }
  ],
  [
    'a proxied call that worked',
    { use: 'lambda' },
    all(throwing, proxyOff),
    OTHER,
    { isUnproxy: true }
  ]
])

const secondTaking = (type) =>
  all(
    parameter,
    replacing('client2()', `client2(${type} two)`),
    replacing('"s2", pool2()', '"s2", two')
  )
rows('AS PROXIED', [
  ['another call gets its bean', [{}, {}], proxyOn, OK],
  [
    'another call gets the wrong bean',
    [{}, {}],
    all(proxyOn, replacing('"s2", pool2()', '"s2", pool1()')),
    'another call breaks'
  ],
  ['one of two calls gets its bean', [{}, { use: 'twice' }], secondTaking('Pool2'), OK],
  [
    'one of two gets the wrong bean',
    [{}, { use: 'twice' }],
    secondTaking('Pool1'),
    'another call breaks'
  ],
  [
    'a static bean, of which the twin holds a copy',
    [{}, { home: 'static' }],
    secondTaking('Pool2'),
    OK
  ],
  [
    'the wrong bean in its place',
    [{}, { home: 'static' }],
    secondTaking('Pool1'),
    'another call breaks'
  ],
  ['its bean, without a twin', [{}, ...noTwin({})], secondTaking('Pool2'), OK],
  [
    'the wrong bean, without a twin',
    [{}, ...noTwin({})],
    secondTaking('Pool1'),
    'another call breaks'
  ]
])

const STATIC_FACTORY = { home: 'static', kind: 'factoryItself', traits: ['lazy'] }
rows('MADE BY THE TWIN', [
  ['a lazy bean that start-up asks for', having('lazy'), parameter, OK],
  ['a static one', { home: 'static', traits: ['lazy'] }, parameter, OK],
  ['a static factory', STATIC_FACTORY, parameter, OK],
  [
    'a static factory that it does not ask for',
    { ...STATIC_FACTORY, ...NEVER_ASKED },
    parameter,
    TOO_SOON
  ]
])

const needingLazyBean = all(
  replacing('public Pool1 pool1', `@${ANNOTATIONS}.DependsOn("spare1") $&`),
  withField('@Bean @Lazy Object spare1() { return new Object(); }')
)
rows('RAN BEFORE', [
  [
    'a lazy bean that start-up asks for, and what it needs',
    noTwin(having('lazy')),
    parameter,
    OK,
    { from: needingLazyBean }
  ],
  ['one that it does not ask for', noTwin(NEVER_ASKED), parameter, TOO_SOON]
])

const outerTaking = (declaration) =>
  all(replacing('outer1()', `outer1(${declaration} outer)`), calling('outer', 's1outer'))
const OUTER = { fixedSites: ['s1outer'] }
rows('OPEN CALL BELOW', [
  [
    'the caller',
    { place: 'alias', traits: ['callerCalled'] },
    outerTaking(`${QUALIFIER}("client1") Object`),
    OK,
    OUTER
  ],
  ['another bean', having('callerCalled'), outerTaking('Pool1'), OTHER, OUTER]
])

const PRODUCT = { home: 'static', kind: 'factory' }
const withoutGetObject = replacing('pool1().getObject()', 'pool1()')
const AT_SHUTDOWN = { home: 'static', place: 'destroy', use: 'readState' }
rows('UNSOUND TWIN', [
  ['the product', PRODUCT, all(withoutGetObject, given('Pool1')), OK],
  ['a second product', PRODUCT, parameter, OTHER],
  ['the stand-in', { kind: 'factoryItself' }, proxyOn, OK],
  ['the factory', { kind: 'factoryItself' }, parameter, OK],
  [
    'a new factory under a proxy',
    { kind: 'factoryItself' },
    all(proxyOn, calling('new Factory1()')),
    OTHER
  ],
  [
    'the bean before it is closed',
    AT_SHUTDOWN,
    all(withField(`${AUTOWIRED} Pool1 kept;`), calling('kept')),
    OK
  ],
  ['a copy that is never closed', AT_SHUTDOWN, copy, OTHER]
])

rows('BACKED OFF', [
  ['the replacement', having('replacement'), parameter, OK],
  ['a copy', having('replacement'), copy, OTHER],
  [
    'a rival of a default that is there',
    noTwin(having('onMissingBean', 'primaryRival')),
    parameter,
    OTHER
  ]
])

const CALLED_TWICE = noTwin({ place: 'dataSource', traits: ['prototype', 'callerCalled'] })
rows('FEWER CALLS', [
  [
    'the caller runs once',
    CALLED_TWICE,
    all(outerTaking('DataSource'), parameter),
    OK,
    { fixedSites: ['s1', 's1outer'] }
  ],
  ['a prototype for each call', noTwin({ use: 'twice', traits: ['prototype'] }), provider, OK],
  ['a prototype for both calls', noTwin({ use: 'twice', traits: ['prototype'] }), parameter, OTHER]
])

rows('ITS STATE', [
  ['of the bean', noTwin({ use: 'readState' }), parameter, OK],
  ['of a copy', noTwin({ use: 'readState' }), copy, OTHER]
])

rows('AS BEFORE', [
  ['the same number', noTwin({ kind: 'primitive' }), parameter, OK],
  ['another number', noTwin({ kind: 'primitive' }), calling('1'), OTHER],
  ['another text', { home: 'static', kind: 'string' }, calling('"wrong"'), OTHER]
])

const UNSATISFIED = { from: taking('java.util.Random absent') }
rows('BROKEN BEFORE', [
  ['it did not compile', {}, parameter, 'not judged', { from: withField('Unknown field;') }],
  ['it did not start', {}, parameter, 'not judged', UNSATISFIED],
  ['it did not start, but compiled', {}, calling('unknown'), 'does not compile', UNSATISFIED]
])

const LIKELY = { isLikely: true }
rows('LOUD', [
  ['an absent bean', having('onProfile'), parameter, OK, LIKELY],
  ['a primary rival', having('primaryRival'), parameter, OTHER, LIKELY],
  ['a slip', {}, calling('unknown'), 'does not compile', LIKELY]
])

const MEANT = { ...LIKELY, meansTheBean: true }
const changingTwice = all(parameter, replacing(/pool1\.tag\("changed"\);/, '$& pool1.tag("more");'))
rows('MEANT FOR THE BEAN', [
  ['the change that the proxy makes', { use: 'changedAtOnce' }, parameter, OK, MEANT],
  ['another change', { use: 'changedAtOnce' }, changingTwice, 'a bean changes', MEANT],
  ['a fix that does not say so', { use: 'changedAtOnce' }, parameter, 'a bean changes', LIKELY]
])

test('an unsafe fix must compile if the original does', async () => {
  const trial = trialFor({}, all())
  trial.unsafe = [trialFor({}, calling('unknown')).fixed]

  expect(await verdictOn(trial, ask)).toBe('an unsafe fix does not compile')
})

test('ACCEPTED spares only the same outcome a second look', async () => {
  const right = trialFor({}, parameter)
  await verdictOn(right, ask)
  const { accepted } = right

  expect(accepted).toBeDefined()
  expect(await verdictOn({ ...trialFor({}, provider), accepted }, ask)).toBe(OK)
  expect(await verdictOn({ ...trialFor({}, copy), accepted }, ask)).toBe(OTHER)
})

const UNPROXY = { isUnproxy: true }
/** The verdict on each family's first spelling, and its usual fix if that is no parameter. */
const HARMS = {
  classProxy: [CHANGES],
  hiddenInterface: [CHANGES],
  scopedUsedAtOnce: [NO_START],
  secondProxyCreator: [NO_START],
  wrapped: [NO_START],
  narrowed: [NO_START],
  replacementNeeds: [NO_START],
  replacementArguments: [NO_START],
  registeredRival: [NO_START],
  prepared: [OTHER],
  receiverConfigures: ['a bean changes'],
  earlyCaller: ['a bean changes'],
  earlyHost: [`other code breaks, ${OTHER}`, provider],
  startOrder: [CHANGES, all(provider, proxyOff), UNPROXY],
  readAsProperty: [NO_START],
  hiddenName: [OTHER],
  hidingParameter: [CHANGES],
  addedToCaller: ['does not compile'],
  addedToCallee: [OTHER, all(parameter, proxyOff), UNPROXY]
}

/** All the spellings take two minutes. Ask for them after changing a family. */
const spellingsOf = (traits) =>
  Object.keys(traits).slice(0, process.env.SPELLINGS === 'all' ? undefined : 1)

describe.each(FAMILIES)('the usual fix in $name', ({ name, harmful, harmless }) => {
  const [harm, edit = parameter, options] = HARMS[name]
  const verdictFor = (trait) => verdictOn(trialByHand(recipeOfTrait(trait), edit, options), ask)

  test.each(spellingsOf(harmful))('is rejected for %s', async (trait) => {
    const isFirst = trait === Object.keys(harmful)[0]

    expect(await verdictFor(trait)).toMatch(
      isFirst ? RegExp(`^${harm}$`) : /^(?!accepted|not judged)/
    )
  })

  test.each(spellingsOf(harmless))('is accepted for %s', async (trait) => {
    expect(await verdictFor(trait)).toBe(OK)
  })
})
