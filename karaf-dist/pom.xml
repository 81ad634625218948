<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.opendaylight.odlparent</groupId>
    <artifactId>karaf4-parent</artifactId>
    <version>13.1.3</version>
    <relativePath/>
  </parent>

  <groupId>org.leeway.pcep</groupId>
  <artifactId>karaf-dist</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>${project.artifactId}</name>
  <description>An OpenDaylight controller that runs Leeway</description>

  <properties>
    <karaf.localFeature>leeway-pcep-web</karaf.localFeature>

    <cyclonedx.skip>true</cyclonedx.skip>
    <maven.gitcommitid.skip>true</maven.gitcommitid.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <odlparent.checkstyle.skip>true</odlparent.checkstyle.skip>
    <odlparent.modernizer.skip>true</odlparent.modernizer.skip>
    <odlparent.spotbugs.skip>true</odlparent.spotbugs.skip>
    <jacoco.skip>true</jacoco.skip>
    <maven.source.skip>true</maven.source.skip>
    <odlparent.dependency.skip>true</odlparent.dependency.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.karaf.features</groupId>
      <artifactId>framework</artifactId>
      <type>kar</type>
    </dependency>
    <dependency>
      <groupId>org.leeway.pcep</groupId>
      <artifactId>leeway-pcep-shell</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.leeway.pcep</groupId>
      <artifactId>leeway-pcep-rest</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.leeway.pcep</groupId>
      <artifactId>leeway-pcep-web</artifactId>
      <version>${project.version}</version>
      <type>xml</type>
      <classifier>features</classifier>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <!-- Only so that it is built first: Karaf would install a jar of any other scope as a bundle. -->
      <groupId>org.leeway.pcep</groupId>
      <artifactId>pcep-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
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
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <configuration>
          <!-- karaf.localFeature holds only one. -->
          <bootFeatures combine.children="append">
            <feature>leeway-pcep-shell</feature>
          </bootFeatures>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <!-- On top of an earlier build, Karaf would keep the old bundles and lose OpenDaylight's settings. -->
            <id>remove-previous-build</id>
            <phase>initialize</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}" includeemptydirs="true" quiet="true">
                  <!-- The datastore and logins of a controller that was run in place. -->
                  <exclude name="assembly/data/*.db"/>
                  <exclude name="assembly/segmented-journal/**"/>
                  <exclude name="assembly/snapshots/**"/>
                </delete>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>remove-strays</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- These two are OpenDaylight's, and would pass for Leeway's. -->
                <delete file="${project.build.directory}/assembly/CONTRIBUTING.md"/>
                <move file="${project.build.directory}/assembly/LICENSE"
                      tofile="${project.build.directory}/assembly/LICENSE-OpenDaylight"/>
                <!-- Large database drivers, which Karaf's JDBC repository lists and no feature of ours uses. -->
                <delete dir="${project.build.directory}/assembly/system" includeemptydirs="true"
                        includes="com/microsoft/** com/oracle/** org/xerial/sqlite-jdbc/**"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>add-tools</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy todir="${project.build.directory}/assembly" overwrite="true">
                  <fileset dir="${project.basedir}/.." includes="README.md docs/** examples/*.*"/>
                  <fileset dir="${project.basedir}/../pcep-impl/cli/target" includes="tools/*"/>
                </copy>
                <!-- Only files in bin are executable in the archives. -->
                <copy file="${project.basedir}/../leeway" todir="${project.build.directory}/assembly/bin"
                      overwrite="true"/>
                <chmod file="${project.build.directory}/assembly/bin/leeway" perm="755"/>
                <concat destfile="${project.build.directory}/assembly/bin/setenv" append="true">
                  <fileset file="${project.basedir}/src/main/karaf/setenv"/>
                </concat>
                <concat destfile="${project.build.directory}/assembly/etc/custom.properties" append="true">
                  <fileset file="${project.basedir}/src/main/karaf/custom.properties"/>
                </concat>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
