<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tagalong</groupId>
    <artifactId>tagalong-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tagalong-launcher</artifactId>
  <description>The tagalong command</description>

  <properties>
    <jline.version>4.6.0</jline.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.tagalong</groupId>
      <artifactId>tagalong-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.tagalong</groupId>
      <artifactId>tagalong-benchmarks</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.tagalong</groupId>
      <artifactId>tagalong-lab</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.compiler</groupId>
      <artifactId>compiler</artifactId>
      <version>${graalvm.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.graalvm.tools</groupId>
      <artifactId>profiler-tool</artifactId>
      <version>${graalvm.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.graalvm.tools</groupId>
      <artifactId>chromeinspector-tool</artifactId>
      <version>${graalvm.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
      <version>${jline.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-ffm</artifactId>
      <version>${jline.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- With GraalVM 25 as JAVA_HOME: mvn -Pnative -DskipTests -pl launcher -am package -->
    <profile>
      <id>native</id>
      <properties>
        <svm.exports>--add-exports=org.graalvm.nativeimage.builder/com.oracle.svm.core</svm.exports>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.graalvm.nativeimage</groupId>
          <artifactId>svm</artifactId>
          <version>${graalvm.version}</version>
          <scope>provided</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <groupId>org.graalvm.compiler</groupId>
          <artifactId>compiler</artifactId>
          <version>${graalvm.version}</version>
          <!-- native-image brings its own. -->
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/src/main/java</root>
                    <root>${project.basedir}/src/native/java</root>
                  </compileSourceRoots>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.graalvm.buildtools</groupId>
            <artifactId>native-maven-plugin</artifactId>
            <version>0.11.4</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>compile-no-fork</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <imageName>tagalong</imageName>
              <mainClass>dev.tagalong.nativeimage.NativeMain</mainClass>
              <fallback>false</fallback>
              <metadataRepository>
                <enabled>false</enabled>
              </metadataRepository>
              <buildArgs combine.children="append">
                <arg>--features=dev.tagalong.nativeimage.LauncherFeature</arg>
                <arg>${svm.exports}=ALL-UNNAMED</arg>
                <arg>${svm.exports}.genscavenge=ALL-UNNAMED</arg>
                <arg>${svm.exports}.heap=ALL-UNNAMED</arg>
                <arg>${svm.exports}.jdk.management=ALL-UNNAMED</arg>
                <arg>${svm.exports}.option=ALL-UNNAMED</arg>
                <arg>${svm.exports}.os=ALL-UNNAMED</arg>
                <arg>${svm.exports}.posix=ALL-UNNAMED</arg>
                <arg>${svm.exports}.properties=ALL-UNNAMED</arg>
                <!-- The engine and the standard libraries are made ready during the build. -->
                <arg>-Dpolyglot.image-build-time.PreinitializeContexts=scheme</arg>
                <!-- Arguments and file names are decoded as the builder's locale says. -->
                <arg>-ELC_ALL=C.UTF-8</arg>
                <!-- Data files may be in Windows-1252. -->
                <arg>-H:+AddAllCharsets</arg>
                <!-- The JVM's default. A full collection needs as much again for its copy. -->
                <arg>-R:MaximumHeapSizePercent=25</arg>
                <!-- Full collections get a quarter of the collector's time. -->
                <arg>-R:PercentTimeInIncrementalCollection=75</arg>
                <arg>-H:+UnlockExperimentalVMOptions</arg>
                <!-- See YoungGeneration and VmOptions. -->
                <arg>-H:InitialCollectionPolicy=BySpaceAndTime</arg>
                <arg>-H:-ParseRuntimeOptions</arg>
                <!-- Otherwise a closure of four values or more is cleared by a loop. -->
                <arg>-H:MaxUnrolledObjectZeroingStores=24</arg>
                <!-- Small methods are all that the builder inlines, in the builtins and in Graal. -->
                <arg>-H:MaxNodesInTrivialMethod=35</arg>
                <arg>-H:MaxNodesInTrivialLeafMethod=100</arg>
                <arg>-H:-UnlockExperimentalVMOptions</arg>
              </buildArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!--
      An executable at a fixed address starts without the loader correcting, and so copying, a few
      megabytes of pointers to code. macOS has no such executables.
    -->
    <profile>
      <id>linux</id>
      <activation>
        <os>
          <name>Linux</name>
        </os>
      </activation>
      <build>
        <pluginManagement>
          <plugins>
            <plugin>
              <groupId>org.graalvm.buildtools</groupId>
              <artifactId>native-maven-plugin</artifactId>
              <configuration>
                <buildArgs>
                  <arg>-H:NativeLinkerOption=-no-pie</arg>
                </buildArgs>
              </configuration>
            </plugin>
          </plugins>
        </pluginManagement>
      </build>
    </profile>

    <!-- NATIVE_IMAGE_OPTIONS may choose an older processor, which this check would refuse. -->
    <profile>
      <id>processor-check</id>
      <activation>
        <os>
          <name>Linux</name>
          <arch>amd64</arch>
        </os>
        <property>
          <name>!env.NATIVE_IMAGE_OPTIONS</name>
        </property>
      </activation>
      <build>
        <pluginManagement>
          <plugins>
            <plugin>
              <groupId>org.graalvm.buildtools</groupId>
              <artifactId>native-maven-plugin</artifactId>
              <configuration>
                <buildArgs combine.children="append">
                  <!-- The C compiler does the linking, and so compiles this. -->
                  <arg>-H:NativeLinkerOption=${project.basedir}/src/native/c/processor.c</arg>
                </buildArgs>
              </configuration>
            </plugin>
          </plugins>
        </pluginManagement>
      </build>
    </profile>
  </profiles>
</project>
