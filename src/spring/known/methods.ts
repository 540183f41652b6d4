// What the methods of Spring and its neighbours do, where the facts cannot show it.

import { Effects, type KnownEffects } from '../../java/flow/effects.js'
import { anyMethodNamed, methodsOn } from '../../java/library/matcher.js'
import type { Call } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { cached } from '../../support/collections.js'

const SPRING = 'org.springframework'

/** Logging and checks, which leave nothing behind that other code reads. */
const isLoggingOrCheck = methodsOn({
  // The facts have no fields, so these two stand for their type.
  'java.lang.System.out': 'print*',
  'java.lang.System.err': 'print*',
  'java.util.logging.Logger': 'log* severe warning info config fine* isLoggable',
  'org.apache.commons.logging.Log': '*',
  'org.apache.log4j.Logger': 'log trace debug info warn error fatal is*',
  'org.apache.logging.log4j.Logger': '*',
  'org.jboss.logging.Logger': '*',
  'org.slf4j.Logger': '*',
  'com.google.common.base.Preconditions': '*',
  'org.apache.commons.lang3.Validate': '*',
  'org.assertj.core.api.Assertions': 'assert*',
  'org.junit.Assert': '*',
  'org.junit.jupiter.api.Assertions': '*',
  [`${SPRING}.util.Assert`]: '*'
})

/** Interfaces that are made for sharing: their methods do work, and configure nothing. */
const SERVICES: ReadonlySet<string> = new Set([
  'java.util.concurrent.Executor',
  ...`amqp.core.AmqpTemplate context.MessageSource core.convert.ConversionService
  core.env.PropertyResolver core.env.Environment jdbc.core.JdbcOperations jms.core.JmsOperations
  jdbc.core.namedparam.NamedParameterJdbcOperations messaging.MessageChannel
  security.crypto.encrypt.TextEncryptor security.crypto.password.PasswordEncoder
  transaction.support.TransactionOperations web.client.RestOperations`
    .split(/\s+/)
    .map((name) => `${SPRING}.${name}`)
])

const fillsNewBuilder = methodsOn({
  [`${SPRING}.boot.autoconfigure.jdbc.DataSourceProperties`]: 'initializeDataSourceBuilder',
  [`${SPRING}.boot.jdbc.autoconfigure.DataSourceProperties`]: 'initializeDataSourceBuilder'
})

const mayChangeAnyArgument = anyMethodNamed(
  `sort* shuffle* reverse* copy* customi[sz]e* configure populate* close* shutdown* setField*
  setProperty accept apply drainTo* ofInstance* autowireBean* initializeBean* bindProperties*`
)
const mayChangeOneOfTwo = anyMethodNamed('addAll fill swap replaceAll')

/** The facts do not say what a library does to an argument, so these names call for care. */
export function mayChangeArgument(call: Call): boolean {
  return mayChangeAnyArgument(call) || (call.arguments.length > 1 && mayChangeOneOfTwo(call))
}

/** `assertThat(size).isEqualTo(5)` */
function isFluentAssertion(program: Program, { receiver }: Call): boolean {
  if (receiver?.kind !== 'call') return false
  return receiver.name === 'assertThat'
    ? isLoggingOrCheck(program, receiver)
    : isFluentAssertion(program, receiver)
}

const KNOWN_EFFECTS: KnownEffects = {
  services: SERVICES,
  isHarmless: (program, call) =>
    isLoggingOrCheck(program, call) ||
    isFluentAssertion(program, call) ||
    fillsNewBuilder(program, call),
  mayChangeArgument
}

const effects = new WeakMap<Program, Effects>()

/** The effects of calls, with what is known here. */
export function effectsIn(program: Program): Effects {
  return cached(effects, program, () => new Effects(program, KNOWN_EFFECTS))
}

/** Their static methods leave nothing behind but in their arguments. */
export const changesOnlyArguments = methodsOn({
  'java.util.Arrays': '*',
  'java.util.Collections': '*',
  [`${SPRING}.beans.BeanUtils`]: '*'
})

/** Spring Security makes the builders in this package for the one bean method that takes them. */
export const SECURITY_BUILDERS = /^org\.springframework\.security\.config\./

/** The configurers and customizers in this package change only what they are handed. */
export const BOOT = /^org\.springframework\.boot\./

export const BATCH = /^org\.springframework\.batch\./

/** The container fails rather than hand out null. */
export const isRequiredLookUp = methodsOn({
  [`${SPRING}.beans.factory.BeanFactory`]: 'getBean',
  [`${SPRING}.beans.factory.ObjectFactory`]: 'getObject'
})

/** Spring Data runs these in a transaction, though no annotation in the source says so. */
export const isRepositoryCall = methodsOn({ [`${SPRING}.data.repository.Repository`]: '*' })

/** Besides those that have a phase, these run on a bean as the application starts or stops. */
export const CALLBACK_METHODS: Readonly<Record<string, readonly string[]>> = {
  'java.lang.Object': ['close', 'shutdown'],
  [`${SPRING}.beans.factory.FactoryBean`]: ['getObject', 'createInstance'],
  [`${SPRING}.context.ApplicationListener`]: ['onApplicationEvent'],
  [`${SPRING}.context.Lifecycle`]: ['start', 'stop'],
  'jakarta.servlet.Filter': ['init', 'destroy'],
  'javax.servlet.Filter': ['init', 'destroy'],
  'jakarta.servlet.ServletContextListener': ['contextInitialized', 'contextDestroyed'],
  'javax.servlet.ServletContextListener': ['contextInitialized', 'contextDestroyed']
}

export const REQUEST_HANDLERS: readonly string[] = [
  `${SPRING}.web.bind.annotation.RequestMapping`,
  `${SPRING}.messaging.handler.annotation.MessageMapping`
]

/** No receiver looks for these: they are markers, or the container's own callbacks. */
export const UNSOUGHT_INTERFACES =
  /^(java\.io\.Serializable|java\.lang\.Cloneable|org\.springframework\.beans\.factory\.|org\.springframework\..*Aware$)/

// Names that call for care, whoever the owner is.

const isNamedLikeAction = anyMethodNamed(
  `migrate* execute* update batchUpdate populate save* delete* write writeString mkdir* run
  create(File|NewFile|Directory|Directories|Collection|Topics) send* publish* declare*`
)

/** Whether it may act on a database, a file or a server. `job.start(step)` only builds a job. */
export function mayActOutside(call: Call): boolean {
  return isNamedLikeAction(call) || (call.name === 'start' && call.arguments.length === 0)
}

/** These make a library's object do its work, such as running scripts, even where it is then kept. */
export const mayInitialise = anyMethodNamed('afterPropertiesSet initialize')

/** `System.setProperty(…)` has its effect even where the result is used. */
export const mayChangeStatics = anyMethodNamed('set* clear* register* install* add* insert*')

/** The ways to have Spring process an object, and the view resolvers that pass callbacks on. */
export const PROCESSING_NAMES =
  /autowire|(initialize|configure|destroy)Bean|postProcess|processInjection|^bind|^register(Bean|Singleton|Disposable)|viewResolver|DefaultViews|ContentNegotiation/i
