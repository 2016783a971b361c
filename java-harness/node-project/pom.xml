<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tsjni</groupId>
    <artifactId>tsjni-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tsjni-node-project</artifactId>
  <description>What the Maven and Gradle plugins share. It is compiled into the jar of each.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>
</project>
