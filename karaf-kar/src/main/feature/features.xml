<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="${project.artifactId}">
  <repository>mvn:org.leeway.pcep/leeway-pcep-web/${project.version}/xml/features</repository>
  <repository>mvn:org.leeway.pcep/leeway-pcep-shell/${project.version}/xml/features</repository>
</features>
