<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bitsift</groupId>
    <artifactId>bitsift-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bitsift-simd</artifactId>
  <description>Vector API kernels for bitsift. Has no API: bitsift-core finds it at run time.</description>

  <properties>
    <javac.werror>${javac.werror.incubating}</javac.werror>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.bitsift</groupId>
      <artifactId>bitsift-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <!-- No exported package, so nothing to document. -->
            <skip>true</skip>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
