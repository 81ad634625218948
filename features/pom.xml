<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.opendaylight.odlparent</groupId>
    <artifactId>single-feature-parent</artifactId>
    <version>13.1.3</version>
    <relativePath/>
  </parent>

  <groupId>org.leeway.pcep</groupId>
  <artifactId>features</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>${project.artifactId}</name>
  <description>The Karaf features, and their parent</description>

  <properties>
    <cyclonedx.skip>true</cyclonedx.skip>
    <maven.gitcommitid.skip>true</maven.gitcommitid.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <odlparent.checkstyle.skip>true</odlparent.checkstyle.skip>
    <odlparent.modernizer.skip>true</odlparent.modernizer.skip>
    <odlparent.spotbugs.skip>true</odlparent.spotbugs.skip>
  </properties>

  <modules>
    <module>leeway-pcep</module>
    <module>leeway-pcep-shell</module>
    <module>leeway-pcep-rest</module>
    <module>leeway-pcep-web</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <!-- The system tests install the features, so each need not boot a Karaf of its own here. -->
        <groupId>org.opendaylight.odlparent</groupId>
        <artifactId>features-test-plugin</artifactId>
        <executions>
          <execution>
            <id>default</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
