import { UNPROXYABLE } from '../fixtures/unproxyable-configuration.js'
import { testFixtures } from '../support/fixture.js'

testFixtures('unproxyable-configuration', 'unproxyable-configuration', UNPROXYABLE)
