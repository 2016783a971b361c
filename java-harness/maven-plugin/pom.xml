<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tsjni</groupId>
    <artifactId>tsjni-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>tsjni-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>tsjni</name>
  <description>Runs tsjni in Maven's life cycle</description>

  <dependencies>
    <dependency>
      <groupId>dev.tsjni</groupId>
      <artifactId>tsjni-node-project</artifactId>
      <version>${project.version}</version>
      <!-- It is in the plugin's jar, so the descriptor must not ask for it. -->
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>3.15.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>3.9.9</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>3.9.9</version>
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
        <artifactId>maven-plugin-plugin</artifactId>
        <version>3.15.1</version>
        <configuration>
          <goalPrefix>tsjni</goalPrefix>
          <extractors>java-annotations</extractors>
          <requiredJavaVersion>17</requiredJavaVersion>
          <requiredMavenVersion>3.6.3</requiredMavenVersion>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
