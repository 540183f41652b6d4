import { required, unique } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { type BuildFiles, folderOf, foldersUpFrom, UnreadableBuild } from './build-files.js'
import { Placeholders } from './placeholders.js'
import type { Pin, VersionEvidence } from './platform.js'
import type { Artifact, Pom, Section } from './pom.js'
import { findPom, lineageOf, readablePom } from './reactor.js'
import { BOOT_GROUP, OVERRIDES, parseVersion, projectOf } from './releases.js'

/** Far above what real builds have. They bound the work, and end BOMs that import each other. */
const MAX_PROFILES = 100
const MAX_IMPORTS = 50

/** What the module builds with by default, and with each profile. */
export function mavenEvidence(files: BuildFiles, file: SourceFile): VersionEvidence[] {
  const lineage = lineageOf(files, readablePom(file))
  const ids = unique(lineage.flatMap(({ profiles }) => profiles.map(({ id }) => id)))
  if (ids.length > MAX_PROFILES) throw new UnreadableBuild('there are too many profiles')
  const given = userPropertiesOf(files, file)
  return [undefined, ...ids].map((id) => new EffectivePom(files, lineage, given, id).evidence())
}

/** The `-Dname=value` options in `.mvn/maven.config`, which outrank the properties of every POM. */
function userPropertiesOf(files: BuildFiles, pom: SourceFile): Map<string, string> {
  const config = foldersUpFrom(folderOf(pom))
    .map((folder) => files.read(folder, '.mvn/maven.config'))
    .find(Boolean)
  const options = (config?.text ?? '').replace(/^[ \t]*#.*|["']/gm, '')
  const definitions = options.matchAll(/(?<!\S)(?:-D\s*|--define[\s=]+)([^\s=]+)(?:=(\S*))?/g)
  return new Map(Array.from(definitions, ([, name = '', value = 'true']) => [name, value]))
}

/** The artifact ids that the module depends on, under any profile. */
export function artifactsUsedBy(
  files: BuildFiles,
  file: SourceFile
): { group: string; name: string }[] {
  const lineage = lineageOf(files, readablePom(file))
  const sections: Section[] = lineage.flatMap((pom) => [pom, ...pom.profiles])
  const placeholders = new Placeholders((name) =>
    name === 'project.artifactId'
      ? [required(lineage[0]).name]
      : sections.flatMap(({ properties }) => properties.get(name) ?? [])
  )
  return sections
    .flatMap(({ dependencies }) => dependencies)
    .flatMap(({ group, name }) => {
      const names = placeholders.expand(name)
      if (!names) throw new UnreadableBuild(`${file.path} has a dependency without a name`)
      return names.map((each) => ({ group, name: each }))
    })
}

/** A POM with what it inherits. */
class EffectivePom {
  private readonly pom: Pom
  /** Those that win come first. */
  private readonly sections: readonly Section[]
  private readonly placeholders = new Placeholders((name) => {
    const value = this.property(name)
    return value === undefined ? [] : [value]
  })

  constructor(
    private readonly files: BuildFiles,
    private readonly lineage: readonly Pom[],
    private readonly userProperties: ReadonlyMap<string, string>,
    profile?: string,
    private readonly budget = { imports: MAX_IMPORTS }
  ) {
    this.pom = required(lineage[0])
    // The default profiles stay, for the properties that the chosen one does not set.
    this.sections = lineage.flatMap((pom) => [
      ...pom.profiles.filter(({ id }) => id === profile),
      ...pom.profiles.filter(({ isDefault }) => isDefault).reverse(),
      pom
    ])
  }

  evidence(): VersionEvidence {
    const dependencies = this.artifacts('dependencies')
    const pins = [...this.managedPins(), ...dependencies.flatMap((each) => this.pinsOf(each))]
    const plugins = this.artifacts('plugins').flatMap((each) => this.pinsOf(each))
    return {
      pins,
      // Whatever the plugin's version is, the libraries get theirs from such a BOM.
      plugins: plugins.length > 0 && this.mayImportBoot() ? [] : plugins,
      usesBoot:
        this.outerParent()?.name === 'spring-boot-starter-parent' ||
        dependencies.some(({ group, scope }) => group === BOOT_GROUP && scope !== 'test'),
      hasParametersFlag: this.hasParametersFlag(),
      hasDebugInfo:
        (this.compilerSetting('debug') ?? 'true') === 'true' &&
        (this.compilerSetting('debuglevel')?.includes('vars') ?? true) &&
        !this.compilerArguments().some((each) => each.startsWith('-g:'))
    }
  }

  /** Whether it imports a BOM from a registry that may manage Boot. */
  private mayImportBoot(): boolean {
    return this.artifacts('managed').some(
      (bom) =>
        bom.scope === 'import' &&
        !projectOf(bom.group, bom.name) &&
        (this.importedPom(bom)?.mayImportBoot() ?? true)
    )
  }

  private hasParametersFlag(): boolean {
    const parent = this.outerParent()
    const major = parseVersion(this.expand(parent?.version ?? '') ?? '')?.major ?? 0
    const isBootsDefault = parent?.name === 'spring-boot-starter-parent' && major >= 2
    const setting = this.compilerSetting('parameters')
    return (
      (setting === undefined ? isBootsDefault : setting === 'true') ||
      this.compilerArguments().includes('-parameters')
    )
  }

  private compilerArguments(): string[] {
    return ['compilerArgs', 'compilerArgument'].flatMap(
      (name) => this.compilerSetting(name)?.split(/\s+/) ?? []
    )
  }

  /** The plugin's configuration wins over the property of the same name. */
  private compilerSetting(name: string): string | undefined {
    const configured = this.sections.find(({ compiler }) => compiler.has(name))?.compiler.get(name)
    const text = configured ?? this.property(`maven.compiler.${name}`)
    return text && (this.expand(text) ?? text)
  }

  private managedPins(): Pin[] {
    const parent = this.outerParent()
    const inherited = parent ? this.pinsOf(parent) : []
    // Properties reach into a parent, and not into an imported BOM.
    const overrides = [...(inherited.length > 0 ? OVERRIDES : [])]
      .filter(([name]) => this.property(name) !== undefined)
      .map(([name, project]) => ({ project, version: this.expand(`\${${name}}`) }))
    const managed = this.artifacts('managed').flatMap((artifact) => {
      const isOwnBom = artifact.scope === 'import' && !projectOf(artifact.group, artifact.name)
      return isOwnBom ? (this.importedPom(artifact)?.managedPins() ?? []) : this.pinsOf(artifact)
    })
    return [...inherited, ...overrides, ...managed]
  }

  /** Undefined for one that is not in the repository. */
  private importedPom(bom: Artifact): EffectivePom | undefined {
    const version = this.expand(bom.version ?? '')
    const pom = findPom(this.files, this.pom, { ...bom, version })
    if (!pom) return undefined
    if (--this.budget.imports < 0) throw new UnreadableBuild('the imports do not end')
    const lineage = lineageOf(this.files, pom)
    return new EffectivePom(this.files, lineage, this.userProperties, undefined, this.budget)
  }

  private pinsOf({ group, name, version }: Artifact): Pin[] {
    const project = projectOf(group, name)
    if (!project || version === undefined) return []
    // Boot's parent defines these, and is a pin itself.
    const isInherited =
      /^\$\{spring(-boot|-framework|-security)?\.version\}$/.test(version) &&
      this.outerParent()?.group === BOOT_GROUP &&
      this.property(version.slice(2, -1)) === undefined
    return isInherited ? [] : [{ project, version: this.expand(version) }]
  }

  /** The nearest declaration of each, with its group and name filled in. */
  private artifacts(kind: 'dependencies' | 'managed' | 'plugins'): Artifact[] {
    const nearest = new Map<string, Artifact>()
    for (const written of this.sections.flatMap((section) => section[kind])) {
      const [group = '', name = ''] = [written.group, written.name].map((text) => this.expand(text))
      const nearer = nearest.get(`${group}:${name}`)
      const version = nearer?.version ?? written.version
      nearest.set(`${group}:${name}`, { ...(nearer ?? written), group, name, version })
    }
    return [...nearest.values()]
  }

  /** The first parent that is not in the repository. */
  private outerParent(): Artifact | undefined {
    return this.lineage.at(-1)?.parent
  }

  private expand(text: string): string | undefined {
    return this.placeholders.expand(text)?.[0]
  }

  private property(name: string): string | undefined {
    if (name === 'project.version') return this.pom.version
    if (name === 'project.groupId') return this.pom.group
    if (/^(project\.)?parent\.version$/.test(name)) return this.pom.parent?.version
    const definitions = [this.userProperties, ...this.sections.map(({ properties }) => properties)]
    return definitions.find((each) => each.has(name))?.get(name)
  }
}
