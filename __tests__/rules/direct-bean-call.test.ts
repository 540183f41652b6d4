import { describe } from '@jest/globals'
import { CALLS } from '../fixtures/calls.js'
import { CONTAINER } from '../fixtures/container.js'
import { FIXES } from '../fixtures/fixes.js'
import { HARMS } from '../fixtures/harms.js'
import { FOUND_BY_SEARCH } from '../fixtures/found-by-search.js'
import { INHERITANCE } from '../fixtures/inheritance.js'
import { INDIRECT_CALLERS } from '../fixtures/indirect-callers.js'
import { LIBRARIES } from '../fixtures/libraries.js'
import { LOMBOK } from '../fixtures/lombok.js'
import { MODES } from '../fixtures/modes.js'
import { OUT_OF_TURN } from '../fixtures/out-of-turn.js'
import { PLAINEST } from '../fixtures/plainest.js'
import { REGISTRATION } from '../fixtures/registration.js'
import { REWRITES } from '../fixtures/rewrites.js'
import { SHOWN } from '../fixtures/shown.js'
import { UNPROVED } from '../fixtures/unproved.js'
import { VALUE_FLOW } from '../fixtures/value-flow.js'
import { WITHHELD } from '../fixtures/withheld.js'
import { testFixtures } from '../support/fixture.js'

describe('modes', () => testFixtures('direct-bean-call', 'modes', MODES))
describe('calls', () => testFixtures('direct-bean-call', 'calls', CALLS))
describe('Lombok', () => testFixtures('direct-bean-call', 'lombok', LOMBOK))
describe('libraries', () => testFixtures('direct-bean-call', 'libraries', LIBRARIES))
describe('registration', () => testFixtures('direct-bean-call', 'registration', REGISTRATION))
describe('harms', () => testFixtures('direct-bean-call', 'harms', HARMS))
describe('container', () => testFixtures('direct-bean-call', 'container', CONTAINER))
describe('fixes', () => testFixtures('direct-bean-call', 'fixes', FIXES))
describe('rewrites', () => testFixtures('direct-bean-call', 'rewrites', REWRITES))
describe('plainest fixes', () => testFixtures('direct-bean-call', 'plainest', PLAINEST))
describe('unproved fixes', () => testFixtures('direct-bean-call', 'unproved', UNPROVED))
describe('shown harms', () => testFixtures('direct-bean-call', 'shown', SHOWN))
describe('value flow', () => testFixtures('direct-bean-call', 'value-flow', VALUE_FLOW))
describe('withheld fixes', () => testFixtures('direct-bean-call', 'withheld', WITHHELD))
describe('indirect callers', () =>
  testFixtures('direct-bean-call', 'indirect-callers', INDIRECT_CALLERS))
describe('inheritance', () => testFixtures('direct-bean-call', 'inheritance', INHERITANCE))
describe('found by search', () =>
  testFixtures('direct-bean-call', 'found-by-search', FOUND_BY_SEARCH))
describe('out of turn', () => testFixtures('direct-bean-call', 'out-of-turn', OUT_OF_TURN))
