<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.conecert</groupId>
    <artifactId>conecert</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>conecert-proofs</artifactId>
  <description>Hands certificates to the checker that is proved in Coq.</description>
  <dependencies>
    <dependency>
      <groupId>org.conecert</groupId>
      <artifactId>conecert-certificates</artifactId>
    </dependency>
    <dependency>
      <groupId>org.conecert</groupId>
      <artifactId>conecert-generators</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <resources>
      <resource>
        <!-- Each generated theorem holds a copy. -->
        <directory>theories</directory>
        <targetPath>org/conecert/proved/theories</targetPath>
        <includes>
          <include>*.v</include>
          <include>order</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
