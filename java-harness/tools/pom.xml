<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tsjni</groupId>
    <artifactId>tsjni-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>tsjni-tools</artifactId>
  <description>What the tsjni command runs in a JVM. It ships inside the npm package.</description>

  <dependencies>
    <!-- Only for its packages `classes` and `text`, which are in the tools' jar too. -->
    <dependency>
      <groupId>dev.tsjni</groupId>
      <artifactId>tsjni-bridge</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
