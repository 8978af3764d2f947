<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.conecert</groupId>
    <artifactId>conecert</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>conecert-program</artifactId>
  <description>The exact problem that engines share, its cones, and its reductions.</description>
  <properties>
    <!-- For the mutation profile. -->
    <targetClasses>org.conecert.program.*</targetClasses>
    <targetTests>org.conecert.program.*</targetTests>
    <mutationThreshold>80</mutationThreshold>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.conecert</groupId>
      <artifactId>conecert-certificates</artifactId>
    </dependency>
    <dependency>
      <groupId>org.conecert</groupId>
      <artifactId>conecert-numerics</artifactId>
    </dependency>
  </dependencies>
</project>
