<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.conecert</groupId>
    <artifactId>conecert</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>conecert-properties</artifactId>
  <description>The specification's laws, and the suite that tests them.</description>
  <dependencies>
    <dependency>
      <groupId>org.conecert</groupId>
      <artifactId>conecert-certificates</artifactId>
    </dependency>
    <dependency>
      <groupId>org.conecert</groupId>
      <artifactId>conecert-solver</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.conecert</groupId>
      <artifactId>conecert-generators</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Only the laws need it, so it stays off the command line's class path. -->
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
