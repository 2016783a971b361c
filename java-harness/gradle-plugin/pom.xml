<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tsjni</groupId>
    <artifactId>tsjni-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>tsjni-gradle-plugin</artifactId>
  <description>Runs tsjni in a Gradle build</description>

  <dependencies>
    <dependency>
      <groupId>dev.tsjni</groupId>
      <artifactId>tsjni-node-project</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Use only members that have the same descriptor from Gradle 4.4 on. test/full/gradle runs 4.4.1. -->
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.codehaus.groovy</groupId>
      <artifactId>groovy</artifactId>
      <version>3.0.22</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
