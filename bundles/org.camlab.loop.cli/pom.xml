<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.camlab</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>org.camlab.loop.cli</artifactId>
  <description>camlab attach and camlab hdl</description>

  <dependencies>
    <dependency>
      <groupId>org.camlab</groupId>
      <artifactId>org.camlab.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
