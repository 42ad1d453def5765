<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Packs the recognition classes of the main build, so run it through `make runtime`. -->
  <groupId>io.inksieve</groupId>
  <artifactId>inksieve-runtime</artifactId>
  <version>0.1.0</version>
  <name>inksieve-runtime</name>
  <description>Reads handwritten digits with an inksieve model, in pure Java.</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
    </license>
  </licenses>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
  </properties>

  <build>
    <directory>${project.basedir}/../target/runtime</directory>
    <finalName>inksieve-runtime</finalName>
    <resources>
      <resource>
        <directory>../target/classes/io/inksieve</directory>
        <targetPath>io/inksieve</targetPath>
        <includes>
          <include>*.class</include>
          <include>cascade/**</include>
          <include>codec/**</include>
          <include>decision/**</include>
          <include>expert/**</include>
          <include>feature/**</include>
          <include>image/**</include>
          <include>math/**</include>
          <include>number/**</include>
          <include>recognition/**</include>
          <include>setting/**</include>
          <include>store/**</include>
          <include>system/**</include>
        </includes>
        <excludes>
          <exclude>Trainer*.class</exclude>
          <exclude>Form*.class</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>io.inksieve</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
