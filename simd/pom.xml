<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bitsift</groupId>
    <artifactId>bitsift-parent</artifactId>
    <version>0.3.0</version>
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
    <dependency>
      <groupId>dev.bitsift</groupId>
      <artifactId>bitsift-weaver</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The weaver reads the debug tables, so no user's setting may turn them off. -->
          <debug>true</debug>
          <debuglevel>lines,vars,source</debuglevel>
        </configuration>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>weave</id>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.bitsift.weaver.Weaver</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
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

  <profiles>
    <!-- Each width has prefilters of its own, so these tests can pass on one CPU and fail on another. -->
    <profile>
      <id>thorough</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>at-256-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <argLine>${test.jvmArgs} -XX:MaxVectorSize=32</argLine>
                  <reportNameSuffix>256</reportNameSuffix>
                </configuration>
              </execution>
              <execution>
                <id>at-128-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <argLine>${test.jvmArgs} -XX:MaxVectorSize=16</argLine>
                  <reportNameSuffix>128</reportNameSuffix>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
