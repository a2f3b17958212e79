<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ata</groupId>
    <artifactId>ata</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ata-backend-gurobi</artifactId>
  <description>Gurobi as an ata backend. Users bring their own Gurobi.</description>

  <dependencies>
    <dependency>
      <groupId>dev.ata</groupId>
      <artifactId>ata-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Proprietary, so it stays out of the distribution. -->
    <dependency>
      <groupId>com.gurobi</groupId>
      <artifactId>gurobi</artifactId>
      <version>12.0.3</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.ata</groupId>
      <artifactId>ata-model</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>dev.ata.backend.gurobi</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
