<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.menger</groupId>
    <artifactId>menger</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>menger-core</artifactId>
  <name>Menger core</name>
  <description>Simulation, checking, versioning and plugin loading.</description>

  <dependencies>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-graph</artifactId>
    </dependency>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-support</artifactId>
    </dependency>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-storage</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <!-- Guice would bring users an older Guava than the one that we test with. -->
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-collections4</artifactId>
    </dependency>
    <!-- Only for trace files, so that embedding the broadcast does not pull it in. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
