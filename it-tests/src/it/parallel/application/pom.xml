<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>parallel</artifactId>
    <version>1</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>application</artifactId>

  <dependencies>
    <dependency>
      <groupId>com.acme</groupId>
      <artifactId>squares</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>com.acme</groupId>
      <artifactId>cubes</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>com.acme</groupId>
      <artifactId>halves</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>
</project>
