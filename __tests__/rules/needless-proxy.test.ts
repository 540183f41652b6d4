import { NEEDLESS } from '../fixtures/needless-proxy.js'
import { testFixtures } from '../support/fixture.js'

testFixtures('needless-proxy', 'needless-proxy', NEEDLESS)
