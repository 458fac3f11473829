<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>failing</artifactId>
    <version>1</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>faults</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.loopwright</groupId>
      <artifactId>loopwright-runtime</artifactId>
    </dependency>
  </dependencies>
</project>
