<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>library-user</artifactId>
    <version>1</version>
  </parent>
  <artifactId>adaptive</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.ata</groupId>
      <artifactId>ata-bank</artifactId>
      <version>${ata.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ata</groupId>
      <artifactId>ata-adaptive</artifactId>
      <version>${ata.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ata</groupId>
      <artifactId>ata-server</artifactId>
      <version>${ata.version}</version>
    </dependency>
  </dependencies>
</project>
