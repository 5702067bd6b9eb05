<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tagalong</groupId>
    <artifactId>tagalong-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tagalong-processor</artifactId>
  <name>Tagalong processor</name>
  <description>Generates, at build time, a node for each method marked as a builtin</description>

</project>
