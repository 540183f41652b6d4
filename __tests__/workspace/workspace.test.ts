import { expect, test } from '@jest/globals'
import { watch } from '../../src/support/blind-spots.js'
import { DirectoryStore } from '../../src/workspace/directory-store.js'
import { SourceFile } from '../../src/workspace/source-file.js'
import { ONLY_CHANGED_FILES } from '../../src/workspace/unread.js'
import { EditedWorkspace, StoredWorkspace } from '../../src/workspace/workspace.js'
import { workspaceOf } from '../support/engine.js'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { Repository } from '../support/repository.js'

const SOURCES = ['a/A.java', 'a/B.kt', 'a/C.groovy']
const RESOURCES = [
  'r/META-INF/spring.factories',
  'r/META-INF/spring/a.B.imports',
  'r/application-dev.yml',
  'r/bootstrap.properties',
  'r/web.xml'
]
const BUILD_AND_STYLE = [
  ...['pom.xml', 'build.gradle', 'build.gradle.kts', 'gradle.properties', 'libs.versions.toml'],
  ...['.editorconfig', '.springjavaformatconfig', 'lombok.config']
]
const OTHERS = ['README.md', 'r/messages.properties', '.idea/workspace.xml']
const FILES = Object.fromEntries(
  [...SOURCES, ...RESOURCES, ...BUILD_AND_STYLE, ...OTHERS].map((path) => [path, 'Shop'])
)

test.each([
  ['a repository', () => new Repository(FILES).folder],
  ['a plain folder', () => writeFiles(scratchFolder(), FILES)]
])('%s serves each kind of file, and reports on sources alone', async (_, create) => {
  const store = await DirectoryStore.open(create())
  const workspace = new StoredWorkspace(store)

  expect(store.select('', true)).toEqual(SOURCES)
  expect(workspace.filesIn('.').toSorted()).toEqual(BUILD_AND_STYLE.toSorted())
  expect(workspace.filesMentioning('Shop')).toEqual(SOURCES)
  expect(workspace.resourcesMentioning('Shop').toSorted()).toEqual(RESOURCES)
  expect([workspace.hasFolder('a'), workspace.hasFolder('r')]).toEqual([true, false])
})

test('edits keep the kinds apart, and changed files alone answer no search', () => {
  const edits = new Map([
    ['old.xml', undefined],
    ['new.xml', new SourceFile('new.xml', 'Shop')]
  ])
  const edited = new EditedWorkspace(workspaceOf({ 'old.xml': 'Shop' }, false), edits)

  const blindSpots = [ONLY_CHANGED_FILES]
  expect(watch(() => edited.resourcesMentioning('Shop'))).toEqual({
    value: ['new.xml'],
    blindSpots
  })
  expect(watch(() => edited.filesMentioning('Shop'))).toEqual({ value: [], blindSpots })
})
