<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>consumers</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>shaded</artifactId>
  <description>One jar, with the shade plugin's defaults.</description>

  <dependencies>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-transport</artifactId>
    </dependency>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-adversaries</artifactId>
    </dependency>
    <dependency>
      <groupId>io.menger</groupId>
      <artifactId>menger-lab</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
