<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.menger</groupId>
    <artifactId>menger</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>menger-protocols</artifactId>
  <name>Menger protocols</name>
  <description>Detector, Explorer, routes and broadcast.</description>

  <dependencies>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-core</artifactId>
    </dependency>
  </dependencies>
</project>
