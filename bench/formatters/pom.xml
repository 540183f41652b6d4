<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>bean-review</groupId>
  <artifactId>formatters</artifactId>
  <version>0</version>
  <!-- The judges of our layout. 1.28.0 is the last google-java-format that runs on JDK 17. -->
  <dependencies>
    <dependency>
      <groupId>com.google.googlejavaformat</groupId>
      <artifactId>google-java-format</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>io.spring.javaformat</groupId>
      <artifactId>spring-javaformat-formatter</artifactId>
      <version>0.0.47</version>
    </dependency>
    <dependency>
      <groupId>io.spring.javaformat</groupId>
      <artifactId>spring-javaformat-formatter-eclipse-runtime</artifactId>
      <version>0.0.47</version>
    </dependency>
  </dependencies>
</project>
