// What the JDK's methods do, where the facts cannot show it: an interface has no bytecode.

import { anyMethodNamed, methodsOn } from './matcher.js'

export const CONTAINERS: readonly string[] = ['java.util.Collection', 'java.util.Map']

/** These change nothing, though they may hand out a part of the receiver. */
export const isPlainRead = methodsOn({
  'java.lang.Iterable': 'forEach iterator',
  'java.util.Collection': 'size isEmpty contains* stream toArray',
  'java.util.List': 'get getFirst getLast indexOf subList',
  'java.util.Map': 'size isEmpty contains* get getOrDefault keySet values entrySet forEach',
  'java.util.Properties': 'getProperty stringPropertyNames',
  'java.util.Optional': '*',
  'java.util.stream.BaseStream': '*',
  'java.util.concurrent.ExecutorService': 'isShutdown isTerminated',
  'java.util.concurrent.Future': 'isDone isCancelled'
})

/** The result of these is none of the container's elements. */
export const givesNoElement = methodsOn({
  'java.util.Collection': 'size isEmpty contains* add* push offer* clear sort',
  'java.util.Map': 'size isEmpty contains* put* clear',
  'java.util.Optional': 'isPresent isEmpty'
})

/** These change neither their arguments nor anything else. */
export const onlyInspects = methodsOn({
  'java.util.Objects': '*',
  'java.util.Optional': 'of*',
  'java.util.Arrays': 'asList stream toString'
})

/** `Pool.class.cast(value)` */
export const testsClass = methodsOn({ 'java.lang.Class': 'cast isInstance' })

/** These give their last argument where they have nothing else. */
export const fallsBack = methodsOn({
  'java.util.Optional': 'orElse',
  'java.util.Map': 'getOrDefault',
  'java.util.Objects': 'requireNonNullElse'
})

/** Their result has a generic or an array type, and is still never null. */
export const isNeverNullResult = methodsOn({
  'java.lang.Object': 'clone',
  'java.lang.String': 'split getBytes toCharArray',
  'java.lang.Class': 'newInstance',
  'java.lang.reflect.Constructor': 'newInstance',
  'java.util.Arrays': 'copyOf',
  'java.util.Collection': 'toArray',
  'java.util.Objects': 'requireNonNull',
  'java.util.Optional': 'orElseThrow',
  'java.util.regex.Pattern': 'split',
  'java.util.stream.BaseStream': 'toArray collect'
})

// The JDK's names for these things, which other libraries use too.

export const mayHandBack = anyMethodNamed(
  'requireNonNull* checkNotNull synchronized* checked* unmodifiable* cast'
)
export const mayWrap = anyMethodNamed(
  'of ofNullable asList singleton* copyOf stream completedFuture'
)
export const mayStore = anyMethodNamed('add* put* push offer* set')
export const mayRunForEffect = anyMethodNamed('forEach* ifPresent*')
export const mayRunFunctionAtOnce = anyMethodNamed(
  'forEach* ifPresent* map mapTo* flatMap filter peek *Match toMap orElseGet compute* removeIf'
)
export const mayClose = anyMethodNamed('close shutdown shutdownNow destroy dispose stop')

export const mayChangeReceiver = anyMethodNamed(
  `add* put* remove* set* poll* offer* compute* merge* push pop take clear* reset* register* append*
  increment* decrement* getAnd* compareAnd* enable* disable*`
)

/** Ways to look something up, which answer null for "none". */
export const mayFindNothing = anyMethodNamed(
  `get* find* look[uU]p* resolve* search* read* load* poll* peek* next* first* last* remove* put*
  query* select* fetch* convert* apply* call* execute* invoke* unwrap* cast* block* join* reduce*
  take* compute* merge* replace* orElse* *OrNull`
)
