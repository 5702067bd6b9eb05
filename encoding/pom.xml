<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tagalong</groupId>
    <artifactId>tagalong-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tagalong-encoding</artifactId>
  <name>Tagalong encoding</name>
  <description>The float encodings, as plain Java with no dependencies</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.testRelease>25</maven.compiler.testRelease>
  </properties>
</project>
