<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tagalong</groupId>
    <artifactId>tagalong-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tagalong-component</artifactId>
  <packaging>pom</packaging>
  <description>The distribution: collects the libraries that src/scripts/build.sh assembles</description>

  <dependencies>
    <dependency>
      <groupId>dev.tagalong</groupId>
      <artifactId>tagalong-launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <includeScope>runtime</includeScope>
          <excludeTypes>pom</excludeTypes>
        </configuration>
        <executions>
          <execution>
            <id>graal</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeGroupIds>org.graalvm</includeGroupIds>
              <excludeGroupIds>org.graalvm.tools,org.graalvm.shadowed</excludeGroupIds>
              <outputDirectory>${project.build.directory}/modules</outputDirectory>
            </configuration>
          </execution>
          <!-- Linked into the runtime, the tools would slow the start of every program. -->
          <execution>
            <id>tools</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeGroupIds>org.graalvm.tools,org.graalvm.shadowed</includeGroupIds>
              <outputDirectory>${project.build.directory}/tagalong/lib</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>libraries</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <excludeGroupIds>org.graalvm,dev.tagalong,com.google.errorprone</excludeGroupIds>
              <outputDirectory>${project.build.directory}/tagalong/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
