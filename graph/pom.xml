<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.menger</groupId>
    <artifactId>menger</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>menger-graph</artifactId>
  <name>Menger graph</name>
  <description>Vertex connectivity, disjoint paths and graph generators.</description>

  <dependencies>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
  </dependencies>
</project>
