<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tsjni</groupId>
    <artifactId>tsjni-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tsjni-bridge</artifactId>
  <description>The Java side of the runtime. It ships inside the npm package.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.tsjni</groupId>
      <artifactId>tsjni-loader</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
