export const BOOT_RELEASES = { '2.7': '2.7.18', '3.3': '3.3.13', '3.5': '3.5.5', '4.0': '4.0.7' }

const STARTERS = ['web', 'jdbc', 'security']
const BOOT = 'org.springframework.boot'

/** The ways in which an application names its release of Boot. */
export const BUILD_FILES = {
  none: () => ({}),
  maven: (release) => ({
    'pom.xml': `<project>
  <parent><groupId>${BOOT}</groupId><artifactId>spring-boot-starter-parent</artifactId><version>${release}</version></parent>
  <artifactId>shop</artifactId>
  <dependencies>
${STARTERS.map((name) => `    <dependency><groupId>${BOOT}</groupId><artifactId>spring-boot-starter-${name}</artifactId></dependency>\n`).join('')}    <dependency><groupId>org.aspectj</groupId><artifactId>aspectjweaver</artifactId></dependency>
  </dependencies>
</project>
`
  }),
  gradle: (release) => ({
    'build.gradle': `plugins {
  id '${BOOT}' version '${release}'
}
dependencies {
${STARTERS.map((name) => `  implementation '${BOOT}:spring-boot-starter-${name}'\n`).join('')}  implementation 'org.aspectj:aspectjweaver'
}
`
  })
}
