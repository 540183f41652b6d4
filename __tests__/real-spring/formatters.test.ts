import { expect, test } from '@jest/globals'
import { BUILD_FILES, formatWithTool } from '../../bench/formatters/tools.js'
import { edited, SAMPLES, unedited } from '../fixtures/formatting.js'

test.each(Object.keys(BUILD_FILES))('the real tool agrees with the %s samples', async (style) => {
  const samples = SAMPLES.filter((each) => each.style === style)
  const given = samples.flatMap(({ marked }) => [unedited(marked), edited(marked)])

  expect(samples).not.toEqual([])
  expect(await formatWithTool(style, given)).toEqual(
    samples.flatMap(({ marked, after }) => [unedited(marked), after])
  )
})
