<?xml version="1.0" encoding="UTF-8"?>
<!-- Not generated from annotations, since that takes Maven. scripts/maven-repository.ts fills in the version. -->
<plugin>
  <name>tsjni</name>
  <groupId>dev.tsjni</groupId>
  <artifactId>tsjni-maven-plugin</artifactId>
  <version>@version@</version>
  <goalPrefix>tsjni</goalPrefix>
  <requiredJavaVersion>17</requiredJavaVersion>
  <mojos>
    <mojo>
      <goal>types</goal>
      <description>Writes TypeScript declarations for the compiled classes.</description>
      <implementation>dev.tsjni.maven.TypesGoal</implementation>
      <language>java</language>
      <instantiationStrategy>per-lookup</instantiationStrategy>
      <phase>process-classes</phase>
      <requiresDependencyResolution>compile</requiresDependencyResolution>
      <threadSafe>true</threadSafe>
      <parameters>
        <parameter>
          <name>directory</name>
          <type>java.io.File</type>
          <editable>true</editable>
          <description>The folder of package.json.</description>
        </parameter>
        <parameter>
          <name>skip</name>
          <type>boolean</type>
          <editable>true</editable>
          <description>Skips the goal.</description>
        </parameter>
        <parameter>
          <name>classpath</name>
          <type>java.util.List</type>
          <editable>true</editable>
          <description>The folders and jars that hold the classes.</description>
        </parameter>
      </parameters>
      <configuration>
        <directory implementation="java.io.File" default-value="${project.basedir}"/>
        <skip implementation="boolean" default-value="false">${tsjni.skip}</skip>
        <classpath implementation="java.util.List" default-value="${project.compileClasspathElements}"/>
      </configuration>
    </mojo>
    <mojo>
      <goal>check</goal>
      <description>Checks the types of the TypeScript.</description>
      <implementation>dev.tsjni.maven.CheckGoal</implementation>
      <language>java</language>
      <instantiationStrategy>per-lookup</instantiationStrategy>
      <phase>process-classes</phase>
      <threadSafe>true</threadSafe>
      <parameters>
        <parameter>
          <name>directory</name>
          <type>java.io.File</type>
          <editable>true</editable>
          <description>The folder of package.json.</description>
        </parameter>
        <parameter>
          <name>skip</name>
          <type>boolean</type>
          <editable>true</editable>
          <description>Skips the goal.</description>
        </parameter>
      </parameters>
      <configuration>
        <directory implementation="java.io.File" default-value="${project.basedir}"/>
        <skip implementation="boolean" default-value="false">${tsjni.skip}</skip>
      </configuration>
    </mojo>
    <mojo>
      <goal>build</goal>
      <description>Builds the library into resources.</description>
      <implementation>dev.tsjni.maven.BuildGoal</implementation>
      <language>java</language>
      <instantiationStrategy>per-lookup</instantiationStrategy>
      <phase>process-classes</phase>
      <requiresDependencyResolution>compile</requiresDependencyResolution>
      <threadSafe>true</threadSafe>
      <parameters>
        <parameter>
          <name>directory</name>
          <type>java.io.File</type>
          <editable>true</editable>
          <description>The folder of package.json.</description>
        </parameter>
        <parameter>
          <name>skip</name>
          <type>boolean</type>
          <editable>true</editable>
          <description>Skips the goal.</description>
        </parameter>
        <parameter>
          <name>classpath</name>
          <type>java.util.List</type>
          <editable>true</editable>
          <description>The folders and jars that hold the classes.</description>
        </parameter>
        <parameter>
          <name>resources</name>
          <type>java.io.File</type>
          <editable>true</editable>
          <description>The folder that gets the library.</description>
        </parameter>
      </parameters>
      <configuration>
        <directory implementation="java.io.File" default-value="${project.basedir}"/>
        <skip implementation="boolean" default-value="false">${tsjni.skip}</skip>
        <classpath implementation="java.util.List" default-value="${project.compileClasspathElements}"/>
        <resources implementation="java.io.File" default-value="${project.build.outputDirectory}"/>
      </configuration>
    </mojo>
  </mojos>
</plugin>
