<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.leeway.pcep</groupId>
    <artifactId>leeway</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pcep-conformance</artifactId>
  <packaging>jar</packaging>
  <name>${project.artifactId}</name>
  <description>Conformance tester for any PCE or PCC</description>

  <!-- The tester shares no code with what it tests: every dependency is for its own tests. -->
  <dependencies>
    <dependency>
      <groupId>org.leeway.pcep</groupId>
      <artifactId>pcep-path</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.leeway.pcep</groupId>
      <artifactId>pcep-pcc</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.leeway.pcep</groupId>
      <artifactId>pcep-pce</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.leeway.pcep</groupId>
      <artifactId>pcep-testkit</artifactId>
    </dependency>
  </dependencies>
</project>
