<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of other libraries it would force on whoever imports it. -->
  <groupId>io.menger</groupId>
  <artifactId>menger-bom</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>
  <name>Menger BOM</name>
  <description>Keeps all of Menger's artifacts at one version.</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.menger</groupId>
        <artifactId>menger-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.menger</groupId>
        <artifactId>menger-graph</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.menger</groupId>
        <artifactId>menger-support</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.menger</groupId>
        <artifactId>menger-storage</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.menger</groupId>
        <artifactId>menger-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.menger</groupId>
        <artifactId>menger-protocols</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.menger</groupId>
        <artifactId>menger-adversaries</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.menger</groupId>
        <artifactId>menger-transport</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.menger</groupId>
        <artifactId>menger-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.menger</groupId>
        <artifactId>menger-formats</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.menger</groupId>
        <artifactId>menger-lab</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- Maven looks for `spotless:apply` in the first module, which is this one. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
