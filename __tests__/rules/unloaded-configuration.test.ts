import { UNLOADED } from '../fixtures/unloaded-configuration.js'
import { testFixtures } from '../support/fixture.js'

testFixtures('unloaded-configuration', 'unloaded-configuration', UNLOADED)
