<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.leeway.pcep</groupId>
    <artifactId>features</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../features</relativePath>
  </parent>

  <artifactId>features-leeway-pcep</artifactId>
  <packaging>pom</packaging>
  <name>${project.artifactId}</name>
  <description>All of Leeway's features for another controller: as one feature repository, and as a .kar</description>

  <properties>
    <features.file>${project.build.directory}/features.xml</features.file>
    <kar.file>${project.build.directory}/leeway-pcep-${project.version}.kar</kar.file>
    <system.directory>${project.basedir}/../karaf-dist/target/assembly/system</system.directory>
  </properties>

  <dependencies>
    <dependency>
      <!-- Its build has gathered all that the features need. Karaf's own kar goal takes only their direct bundles. -->
      <groupId>org.leeway.pcep</groupId>
      <artifactId>karaf-dist</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>make-kar</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy file="${project.basedir}/src/main/feature/features.xml" tofile="${features.file}"
                      overwrite="true">
                  <filterchain>
                    <expandproperties/>
                  </filterchain>
                </copy>
                <delete file="${kar.file}"/>
                <jar destfile="${kar.file}" compress="false" filesonly="true">
                  <manifest>
                    <!-- Without these two, Karaf would install every feature that it finds in the archive. -->
                    <attribute name="Karaf-Feature-Start" value="false"/>
                    <attribute name="Karaf-Feature-Repos"
                               value="mvn:org.leeway.pcep/${project.artifactId}/${project.version}/xml/features"/>
                  </manifest>
                  <zipfileset dir="${system.directory}" prefix="repository"
                              excludes="org/leeway/** **/_remote.repositories **/maven-metadata-local.xml"/>
                  <!-- OpenDaylight takes no snapshots from a .kar's repository, so ours go straight into system. -->
                  <zipfileset dir="${system.directory}" prefix="resources/system" includes="org/leeway/**"
                              excludes="**/_remote.repositories"/>
                  <zipfileset file="${features.file}"
                              fullpath="resources/system/org/leeway/pcep/${project.artifactId}/${project.version}/${project.artifactId}-${project.version}-features.xml"/>
                </jar>
                <attachartifact file="${features.file}" type="xml" classifier="features"/>
                <attachartifact file="${kar.file}" type="kar"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
