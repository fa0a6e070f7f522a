<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.camlab</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>org.camlab.chip.ad9826</artifactId>
  <description>The Analog Devices AD9826 front end</description>

  <dependencies>
    <dependency>
      <groupId>org.camlab</groupId>
      <artifactId>org.camlab.chip.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.camlab</groupId>
      <artifactId>org.camlab.chip.conformance</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
