<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.camlab</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>org.camlab.capture</artifactId>
  <description>Captures: VCD, sigrok and Saleae files, their check against a chip, waveforms, and exported settings</description>

  <dependencies>
    <dependency>
      <groupId>org.camlab</groupId>
      <artifactId>org.camlab.board.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.camlab</groupId>
      <artifactId>org.camlab.chip.hd49338</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.camlab</groupId>
      <artifactId>org.camlab.chip.ad9806</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.camlab</groupId>
      <artifactId>org.camlab.chip.cxd3152</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.camlab</groupId>
      <artifactId>org.camlab.chip.eeprom</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
