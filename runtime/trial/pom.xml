<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Builds the jars and a user's project together, so that it finds them without an install. -->
  <groupId>example</groupId>
  <artifactId>trial</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>..</module>
    <module>../models</module>
    <module>consumer</module>
  </modules>
</project>
