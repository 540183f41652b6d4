// The libraries that the facts are read from. docs/libraries.md says how to add one.

/** The feature release of the JDK whose API is recorded, for every generation. */
export const JDK = 25

/** What each generation imports. The first to manage an artifact decides its version. */
export const BOMS = {
  2.7: { boot: '2.7.18', cloud: '2021.0.9' },
  3.3: { boot: '3.3.13', cloud: '2023.0.6' },
  3.5: { boot: '3.5.5', cloud: '2025.0.0', ai: '1.1.0' },
  '4.0': { boot: '4.0.7', cloud: '2025.1.0', ai: '2.0.2' }
}

export const BOM_ARTIFACTS = {
  boot: 'org.springframework.boot:spring-boot-dependencies',
  cloud: 'org.springframework.cloud:spring-cloud-dependencies',
  ai: 'org.springframework.ai:spring-ai-bom'
}

const MANAGED = true
const ALL = [MANAGED, MANAGED, MANAGED, MANAGED]
const ONLY_2 = [MANAGED, null, null, null]
const UP_TO_3 = [MANAGED, MANAGED, MANAGED, null]
const FROM_3 = [null, MANAGED, MANAGED, MANAGED]
const FROM_3_5 = [null, null, MANAGED, MANAGED]
const ONLY_4 = [null, null, null, MANAGED]
const NOT_3_3 = [MANAGED, null, MANAGED, MANAGED]
const OLDEST_AND_NEWEST = [MANAGED, null, null, MANAGED]
const always = (version) => [version, version, version, version]
const from3 = (version) => [null, version, version, version]

/**
 * What Maven resolves, with its dependencies: a group, artifacts (`name` or `name:classifier`,
 * after a common prefix if the group has one), and for each generation a version, MANAGED or null.
 * Where two jars hold the same class, the earlier one counts.
 */
export const ARTIFACTS = [
  ['org.springframework:spring-', 'aspects context-support jdbc jms messaging orm oxm', ALL],
  ['org.springframework:spring-', 'r2dbc', NOT_3_3],
  ['org.springframework:spring-', 'test webflux webmvc websocket', ALL],
  ['org.springframework.boot:spring-boot-', 'actuator-autoconfigure autoconfigure devtools', ALL],
  ['org.springframework.boot:spring-boot-', 'test test-autoconfigure', ALL],
  ['org.springframework.boot:spring-boot-', 'testcontainers', FROM_3],
  ['org.springframework.boot:spring-boot-', 'autoconfigure-classic-modules', ONLY_4],
  ['org.springframework.boot:spring-boot-', 'test-classic-modules', ONLY_4],
  ['org.springframework.security:spring-security-', 'acl cas config ldap messaging', ALL],
  ['org.springframework.security:spring-security-', 'oauth2-client oauth2-jose', ALL],
  ['org.springframework.security:spring-security-', 'oauth2-resource-server test web', ALL],
  ['org.springframework.security:spring-security-', 'data rsocket saml2-service-provider', NOT_3_3],
  ['org.springframework.security:spring-security-', 'access', ONLY_4],
  [
    'org.springframework.security:spring-security-',
    'oauth2-authorization-server',
    ['0.4.5', MANAGED, MANAGED, MANAGED]
  ],
  ['org.springframework.data:spring-data-', 'cassandra elasticsearch jdbc', ALL],
  ['org.springframework.data:spring-data-', 'couchbase', OLDEST_AND_NEWEST],
  ['org.springframework.data:spring-data-', 'jpa ldap mongodb neo4j redis', ALL],
  ['org.springframework.data:spring-data-', 'envers r2dbc rest-webmvc', NOT_3_3],
  ['org.springframework.batch:spring-batch-', 'core integration test', ALL],
  ['org.springframework.integration:spring-integration-', 'amqp core jdbc mail redis', ALL],
  [
    'org.springframework.integration:spring-integration-',
    'event file http jms kafka mqtt sftp',
    NOT_3_3
  ],
  ['org.springframework.integration:spring-integration-', 'ftp', OLDEST_AND_NEWEST],
  ['org.springframework.kafka:spring-', 'kafka', ALL],
  ['org.springframework.amqp:spring-', 'rabbit', ALL],
  ['org.springframework.session:spring-session-', 'core data-redis', ALL],
  ['org.springframework.session:spring-session-', 'jdbc', NOT_3_3],
  [
    'org.springframework.session:spring-session-',
    'data-mongodb hazelcast',
    [MANAGED, null, MANAGED, null]
  ],
  ['org.springframework.ws:spring-ws-', 'core security test', ALL],
  ['org.springframework.ldap:spring-ldap-', 'core', ALL],
  ['org.springframework.graphql:spring-', 'graphql', ALL],
  ['org.springframework.hateoas:spring-', 'hateoas', ALL],
  ['org.springframework.retry:spring-', 'retry', [MANAGED, MANAGED, MANAGED, '2.0.13']],
  [
    'org.springframework.statemachine:spring-statemachine-',
    'core',
    ['3.2.1', '4.0.0', '4.0.1', '4.0.1']
  ],
  ['org.springframework.webflow:spring-', 'webflow', ['2.5.1.RELEASE', '3.0.0', '3.0.1', '4.0.0']],
  ['org.springframework.cloud:spring-cloud-', 'commons context loadbalancer openfeign-core', ALL],
  ['org.springframework.cloud:spring-cloud-', 'stream circuitbreaker-resilience4j', ALL],
  ['org.springframework.cloud:spring-cloud-', 'config-client task-core', NOT_3_3],
  ['org.springframework.cloud:spring-cloud-', 'gateway-server-mvc', [null, null, MANAGED, null]],
  ['org.springframework.cloud:spring-cloud-', 'gateway-server-webmvc', ONLY_4],
  ['org.springframework.cloud:spring-cloud-', 'gateway-server', UP_TO_3],
  ['org.springframework.cloud:spring-cloud-', 'gateway-server-webflux', ONLY_4],
  ['org.springframework.ai:spring-ai-', 'client-chat model ollama openai vector-store', FROM_3_5],

  ['jakarta.annotation:jakarta.', 'annotation-api', ALL],
  ['jakarta.inject:jakarta.', 'inject-api', ['1.0.5', MANAGED, MANAGED, MANAGED]],
  ['jakarta.jms:jakarta.', 'jms-api', ALL],
  ['jakarta.mail:jakarta.', 'mail-api', ALL],
  ['jakarta.persistence:jakarta.', 'persistence-api', ALL],
  ['jakarta.servlet:jakarta.', 'servlet-api', ALL],
  ['jakarta.transaction:jakarta.', 'transaction-api', ALL],
  ['jakarta.validation:jakarta.', 'validation-api', ALL],
  ['jakarta.websocket:jakarta.', 'websocket-api', ALL],
  ['jakarta.websocket:jakarta.', 'websocket-client-api', FROM_3],
  ['jakarta.ws.rs:jakarta.', 'ws.rs-api', ALL],
  ['jakarta.xml.bind:jakarta.', 'xml.bind-api', ALL],
  ['javax.cache', 'cache-api', ALL],
  // Spring 6 still honours these two under their old names.
  ['javax.annotation:javax.', 'annotation-api', from3('1.3.2')],
  ['javax.inject:javax.', 'inject', from3('1')],

  ['org.mybatis.spring.boot:mybatis-spring-boot-', 'starter', ['2.3.2', '3.0.4', '3.0.5', '4.0.0']],
  ['tk.mybatis:mapper-spring-boot-', 'starter', always('4.3.0')],
  ['com.baomidou:mybatis-plus-', 'boot-starter', ['3.5.7', null, null, null]],
  ['com.baomidou:mybatis-plus-', 'spring-boot3-starter', [null, '3.5.7', '3.5.14', null]],
  ['com.baomidou:mybatis-plus-', 'spring-boot4-starter', [null, null, null, '3.5.14']],
  ['com.baomidou:mybatis-plus-', 'jsqlparser', [null, null, '3.5.14', '3.5.14']],
  ['org.apache.shiro:shiro-', 'spring-boot-web-starter', ['1.13.0', null, null, null]],
  [
    'org.apache.shiro:shiro-',
    'web:jakarta spring:jakarta spring-boot-starter:jakarta',
    from3('2.0.5')
  ],
  ['org.apache.dubbo:dubbo-', 'spring-boot-starter', always('3.3.7')],
  ['com.arangodb:arangodb-', 'spring-data', from3('4.5.0')],
  ['org.springdoc:springdoc-openapi-', 'webmvc-core', ['1.8.0', null, null, null]],
  ['org.springdoc:springdoc-openapi-', 'starter-webmvc-api', [null, '2.6.0', '2.8.13', '3.0.0']],
  ['io.springfox:springfox-', 'swagger2', ['3.0.0', null, null, null]],

  [
    'org.springframework.security.oauth:spring-security-',
    'oauth2',
    ['2.5.2.RELEASE', null, null, null]
  ],
  [
    'org.springframework.security.kerberos:spring-security-kerberos-',
    'core web',
    ['1.0.1.RELEASE', '2.1.1', '2.1.1', null]
  ],
  ['com.atomikos:transactions-', 'jdbc jta', ['4.0.6', null, null, null]],

  ['com.zaxxer', 'HikariCP', ALL],
  ['org.apache.commons:commons-', 'dbcp2', ALL],
  ['org.apache.tomcat:tomcat-', 'jdbc', ALL],
  ['org.apache.tomcat.embed:tomcat-embed-', 'core', ALL],
  ['com.alibaba', 'druid', always('1.2.28')],
  ['com.fasterxml.jackson.core:jackson-', 'databind', ALL],
  ['com.fasterxml.jackson.datatype:jackson-datatype-', 'jsr310', ALL],
  ['tools.jackson.core:jackson-', 'databind', ONLY_4],
  ['com.google.code.gson', 'gson', ALL],
  ['io.micrometer:micrometer-', 'core', ALL],
  ['io.micrometer:micrometer-', 'tracing', FROM_3],
  ['org.thymeleaf:thymeleaf-', 'spring5', ONLY_2],
  ['org.thymeleaf:thymeleaf-', 'spring6', FROM_3],
  ['org.freemarker', 'freemarker', ALL],
  ['org.hibernate:hibernate-', 'core', ONLY_2],
  ['org.hibernate.orm:hibernate-', 'core', FROM_3],
  ['org.quartz-scheduler', 'quartz', ALL],
  ['org.liquibase:liquibase-', 'core', ALL],
  ['org.flywaydb:flyway-', 'core', ALL],
  ['com.github.ben-manes.caffeine', 'caffeine', ALL],
  ['org.mongodb:mongodb-driver-', 'sync reactivestreams', ALL],
  ['org.apache.activemq:activemq-', 'client', ALL],
  ['org.apache.httpcomponents', 'httpclient', always('4.5.14')],
  ['org.apache.httpcomponents.client5', 'httpclient5', ALL],
  ['com.squareup.okhttp3', 'okhttp', [MANAGED, '4.12.0', '4.12.0', '4.12.0']],
  ['io.github.openfeign:feign-', 'core', ALL],
  ['io.projectreactor.netty:reactor-netty-', 'http', ALL],
  ['org.projectlombok', 'lombok', ALL],
  ['org.aspectj', 'aspectjweaver', ALL],
  ['org.slf4j:slf4j-', 'api', ALL],
  ['org.junit.jupiter:junit-jupiter-', 'api params', ALL],
  ['junit', 'junit', ALL],
  ['org.mockito:mockito-', 'core junit-jupiter', ALL],
  ['org.testcontainers', 'kafka mongodb mysql postgresql', [null, MANAGED, MANAGED, null]],
  ['org.testcontainers:testcontainers-', 'kafka mongodb mysql postgresql', ONLY_4],
  ['com.fasterxml.jackson.datatype:jackson-datatype-', 'jdk8', ALL],
  ['com.fasterxml.jackson.module:jackson-module-', 'afterburner', ALL],
  ['com.fasterxml.jackson.dataformat:jackson-dataformat-', 'xml', ALL],
  ['org.apache.tomcat:tomcat-', 'dbcp', ['9.0.83', '10.1.42', '10.1.42', '10.1.42']],
  ['com.h2database', 'h2', ALL],
  ['io.r2dbc:r2dbc-', 'h2', ALL],
  ['org.jooq', 'jooq', ALL],
  ['com.querydsl:querydsl-', 'jpa mongodb', ALL],
  ['org.modelmapper', 'modelmapper', always('3.2.0')],
  ['io.dropwizard.metrics:metrics-', 'core', always('4.2.25')],
  ['com.hazelcast', 'hazelcast', ALL],
  ['redis.clients', 'jedis', ALL],
  ['io.lettuce:lettuce-', 'core', ALL],
  ['org.redisson', 'redisson', always('3.50.0')],
  ['org.apache.kafka:kafka-', 'streams', ALL],
  ['io.github.openfeign:feign-', 'jackson okhttp', ALL],
  ['org.zalando:logbook-', 'core', from3('3.9.0')],
  ['software.amazon.awssdk', 's3', always('2.25.60')],

  // These only supply supertypes of the others' types.
  ['jakarta.enterprise:jakarta.enterprise.', 'cdi-api', ['2.0.2', '4.0.1', '4.0.1', '4.1.0']],
  ['jakarta.resource:jakarta.', 'resource-api', ['1.7.4', '2.1.0', '2.1.0', '2.1.0']],
  ['jakarta.servlet.jsp:jakarta.servlet.', 'jsp-api', ['2.3.6', '3.1.1', '3.1.1', '4.0.0']],
  ['org.assertj:assertj-', 'core', ALL],
  ['org.apache.logging.log4j:log4j-', 'core', ALL],
  ['org.eclipse.jetty:jetty-', 'server', ALL],
  ['io.undertow:undertow-', 'core', UP_TO_3],
  ['com.samskivert', 'jmustache', ALL],
  ['org.eclipse.paho:org.eclipse.paho.', 'client.mqttv3', always('1.2.5')],
  ['org.junit.platform:junit-platform-', 'launcher', ALL]
]

/** Dependencies that are left out: Maven Central lacks the first three, and RocksDB is native code. */
export const EXCLUDED_GROUPS = [
  'org.opensaml',
  'net.shibboleth',
  'net.shibboleth.utilities',
  'org.rocksdb'
]
