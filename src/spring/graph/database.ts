import { supertypeNamesOf } from '../../java/library/ancestry.js'
import { platformAt } from '../../java/library/facts.js'
import type { Program } from '../../java/program.js'
import type { ResolvedType } from '../../java/resolve/types.js'
import { hasAnnotation } from '../annotations/merged.js'
import { eitherEdition } from '../known/types.js'
import { type BeanNode, classOf, type Dependency } from './dependency.js'
import { dependenciesOfLookUps } from './library-dependencies.js'

/** Spring Boot's detectors make a bean of these types wait for the database to be initialised. */
const DATABASE_USERS = [
  ...eitherEdition('persistence.EntityManagerFactory'),
  'org.jooq.DSLContext',
  'org.mybatis.spring.SqlSessionTemplate',
  'org.quartz.Scheduler',
  'org.springframework.batch.core.repository.JobRepository',
  'org.springframework.jdbc.core.JdbcOperations',
  'org.springframework.jdbc.core.namedparam.NamedParameterJdbcOperations',
  'org.springframework.jdbc.core.simple.JdbcClient',
  'org.springframework.orm.jpa.AbstractEntityManagerFactoryBean',
  'org.springframework.scheduling.quartz.SchedulerFactoryBean',
  'org.springframework.session.jdbc.JdbcIndexedSessionRepository'
]
const WAITS_FOR_DATABASE =
  'org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization'

/** The initialisers, and what those of Spring Boot are made from. */
const DATABASE_SET_UP = [
  'io.r2dbc.spi.ConnectionFactory',
  'javax.sql.DataSource',
  'liquibase.integration.spring.SpringLiquibase',
  'org.flywaydb.core.Flyway',
  'org.flywaydb.core.api.callback.Callback',
  'org.flywaydb.core.api.migration.JavaMigration',
  'org.springframework.boot.sql.init.AbstractScriptDatabaseInitializer'
]

/** What has to exist before Spring Boot lets a bean of these types use the database. */
export function dependenciesOfDatabaseUser(
  program: Program,
  bean: BeanNode,
  types: readonly ResolvedType[]
): Dependency[] {
  const { unit } = classOf(bean).scope
  const waits =
    hasAnnotation(program, bean, WAITS_FOR_DATABASE) ||
    types.some((type) =>
      DATABASE_USERS.some((name) => supertypeNamesOf(program, type).names.has(name))
    )
  if (!waits || platformAt(program, unit).usesBoot === false) return []
  const lookUps = DATABASE_SET_UP.map((type) => ({ type, isDuringCreation: true }))
  return dependenciesOfLookUps(program, lookUps, { unit }).map((dependency) => ({
    ...dependency,
    targets: dependency.targets.filter((each) => each !== bean)
  }))
}
