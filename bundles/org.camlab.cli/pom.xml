<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.camlab</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>org.camlab.cli</artifactId>
  <description>The command line</description>

  <dependencies>
    <dependency>
      <groupId>org.camlab</groupId>
      <artifactId>org.camlab.loop</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.camlab</groupId>
      <artifactId>org.camlab.lab</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <version>8.0.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
