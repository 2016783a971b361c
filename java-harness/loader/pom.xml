<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tsjni</groupId>
    <artifactId>tsjni-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>tsjni-loader</artifactId>
  <description>Loads a tsjni library, with options</description>
</project>
