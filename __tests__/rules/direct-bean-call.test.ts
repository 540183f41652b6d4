import { describe } from '@jest/globals'
import { CALLS } from '../fixtures/calls.js'
import { FIXES } from '../fixtures/fixes.js'
import { HARMS } from '../fixtures/harms.js'
import { FOUND_BY_SEARCH } from '../fixtures/found-by-search.js'
import { INDIRECT_CALLERS } from '../fixtures/indirect-callers.js'
import { LIBRARIES } from '../fixtures/libraries.js'
import { LOMBOK } from '../fixtures/lombok.js'
import { MODES } from '../fixtures/modes.js'
import { REGISTRATION } from '../fixtures/registration.js'
import { REWRITES } from '../fixtures/rewrites.js'
import { UNPROVED } from '../fixtures/unproved.js'
import { WITHHELD } from '../fixtures/withheld.js'
import { testFixtures } from '../support/fixture.js'

describe('modes', () => testFixtures('direct-bean-call', MODES))
describe('calls', () => testFixtures('direct-bean-call', CALLS))
describe('Lombok', () => testFixtures('direct-bean-call', LOMBOK))
describe('libraries', () => testFixtures('direct-bean-call', LIBRARIES))
describe('registration', () => testFixtures('direct-bean-call', REGISTRATION))
describe('harms', () => testFixtures('direct-bean-call', HARMS))
describe('fixes', () => testFixtures('direct-bean-call', FIXES))
describe('rewrites', () => testFixtures('direct-bean-call', REWRITES))
describe('unproved fixes', () => testFixtures('direct-bean-call', UNPROVED))
describe('withheld fixes', () => testFixtures('direct-bean-call', WITHHELD))
describe('indirect callers', () => testFixtures('direct-bean-call', INDIRECT_CALLERS))
describe('found by search', () => testFixtures('direct-bean-call', FOUND_BY_SEARCH))
