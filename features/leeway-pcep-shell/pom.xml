<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.leeway.pcep</groupId>
    <artifactId>features</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>leeway-pcep-shell</artifactId>
  <packaging>feature</packaging>
  <name>Leeway console commands</name>
  <description>The PCE with its pcep: commands</description>

  <dependencies>
    <dependency>
      <groupId>org.leeway.pcep</groupId>
      <artifactId>leeway-pcep</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>org.leeway.pcep</groupId>
      <artifactId>pcep-shell</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
