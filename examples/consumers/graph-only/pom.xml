<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>consumers</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>graph-only</artifactId>
  <description>A module that requires only the connectivity library.</description>

  <properties>
    <programs>com/example/consumer/graph/**</programs>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-graph</artifactId>
    </dependency>
  </dependencies>
</project>
