<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.tsjni</groupId>
  <artifactId>tsjni-parent</artifactId>
  <version>${revision}</version>
  <packaging>pom</packaging>
  <description>Java native methods written in TypeScript, on Node.js inside the JVM</description>

  <licenses>
    <license>
      <name>MIT</name>
    </license>
  </licenses>

  <modules>
    <module>loader</module>
    <module>bridge</module>
    <module>tools</module>
    <module>node-project</module>
    <module>maven-plugin</module>
    <module>gradle-plugin</module>
    <module>tests</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <!-- scripts/java-modules.ts passes the version of package.json. -->
    <revision>0-SNAPSHOT</revision>
    <!-- What ships is packed by scripts/jars.ts and scripts/maven-repository.ts. -->
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- What Spotless reads, from the root of the repository. `npm run lint` names every Java file there. -->
    <tsjni.javaFiles>java-harness/*/src/**/*.java</tsjni.javaFiles>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <debuglevel>source,lines</debuglevel>
            <compilerArgs>
              <arg>-Xlint:all</arg>
              <!-- Joining strings through invokedynamic would add tens of milliseconds to every start. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <inherited>false</inherited>
        <configuration>
          <baseDir>${project.basedir}/..</baseDir>
          <java>
            <includes>${tsjni.javaFiles}</includes>
            <palantirJavaFormat>
              <version>2.103.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A newer compiler has new warnings, which must not stop an install. -->
    <profile>
      <id>strict</id>
      <activation>
        <jdk>[17,26)</jdk>
      </activation>
      <properties>
        <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
      </properties>
    </profile>
  </profiles>
</project>
