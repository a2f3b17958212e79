<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ata</groupId>
    <artifactId>ata</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ata-adaptive</artifactId>
  <description>Tests that are assembled while they are taken, and their simulation.</description>

  <dependencies>
    <dependency>
      <groupId>dev.ata</groupId>
      <artifactId>ata-assembly</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ata</groupId>
      <artifactId>ata-backend-ortools</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.ata</groupId>
      <artifactId>ata-backend-lpsolve</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
