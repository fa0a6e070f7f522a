<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.camlab</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>org.camlab.board.api</artifactId>
  <description>What drives a board from outside, and the stages that the signal passes on it</description>

  <properties>
    <api.undocumented>false</api.undocumented>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.camlab</groupId>
      <artifactId>org.camlab.chip.api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
