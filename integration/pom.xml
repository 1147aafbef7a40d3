<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.menger</groupId>
    <artifactId>menger</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>menger-integration</artifactId>
  <name>Menger integration</name>
  <description>Tests of the built-in protocols under the built-in adversaries. Not a library.</description>

  <!-- A test is in the package of the protocol that it runs, so that it can plant a bug there. -->

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <!-- Nothing above the adversaries, so that Maven runs these tests beside those of lab and cli. -->
  <dependencies>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-adversaries</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
