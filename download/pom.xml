<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tieline</groupId>
    <artifactId>tieline-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tieline-download</artifactId>
  <packaging>pom</packaging>
  <description>The program with a Java runtime of its own, in one archive for the system that builds it</description>

  <properties>
    <!-- The flag that skips the plain archives of cli skips this one too. -->
    <assembly.skipAssembly>false</assembly.skipAssembly>
  </properties>

  <dependencies>
    <!-- Only so that tieline.jar is built first. -->
    <dependency>
      <groupId>org.tieline</groupId>
      <artifactId>tieline-cli</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${assembly.skipAssembly}</skip>
              <target>
                <ant antfile="${project.basedir}/build.xml"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
