<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>consumers</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>plain</artifactId>
  <description>A node and the simulator, on the class path.</description>

  <properties>
    <programs>com/example/consumer/node/**</programs>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-transport</artifactId>
    </dependency>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-adversaries</artifactId>
    </dependency>
  </dependencies>
</project>
