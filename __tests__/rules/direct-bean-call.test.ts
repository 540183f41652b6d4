import { describe } from '@jest/globals'
import { CALLS } from '../fixtures/calls.js'
import { FIXES } from '../fixtures/fixes.js'
import { LOMBOK } from '../fixtures/lombok.js'
import { MODES } from '../fixtures/modes.js'
import { WITHHELD } from '../fixtures/withheld.js'
import { testFixtures } from '../support/fixture.js'

describe('modes', () => testFixtures('direct-bean-call', MODES))
describe('calls', () => testFixtures('direct-bean-call', CALLS))
describe('Lombok', () => testFixtures('direct-bean-call', LOMBOK))
describe('fixes', () => testFixtures('direct-bean-call', FIXES))
describe('withheld fixes', () => testFixtures('direct-bean-call', WITHHELD))
