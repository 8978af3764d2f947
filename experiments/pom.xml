<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.conecert</groupId>
    <artifactId>conecert</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>conecert-experiments</artifactId>
  <description>The paper's claims, measured.</description>
  <dependencies>
    <dependency>
      <groupId>org.conecert</groupId>
      <artifactId>conecert-certificates</artifactId>
    </dependency>
    <dependency>
      <groupId>org.conecert</groupId>
      <artifactId>conecert-fast</artifactId>
    </dependency>
    <dependency>
      <groupId>org.conecert</groupId>
      <artifactId>conecert-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <!-- Tests that open a page share one browser driver. -->
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../reports/src/testkit/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
