package dev.tagalong.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's recipe for a newer GraalVM, in a project that also has GraalJS. */
class NewerGraalVmTest {
  private static final String NEWEST = "25.5.5.0.3";

  private static final String JAVASCRIPT =
      """
      <dependency>
        <groupId>org.graalvm.polyglot</groupId>
        <artifactId>js-community</artifactId>
        <version>${graalvm.version}</version>
        <type>pom</type>
      </dependency>
      """;

  @Test
  void theExamplesRunBesideJavaScript(@TempDir Path scratch) throws IOException {
    try (ExampleProject project = new ExampleProject(scratch)) {
      Path pom = project.directory.resolve("pom.xml");
      Files.writeString(
          pom, Files.readString(pom).replace("<!-- The one dependency needed. -->", JAVASCRIPT));
      project.maven("-Dgraalvm.version=" + NEWEST, "package");
      assertTrue(
          Files.exists(project.directory.resolve("target/lib/truffle-api-" + NEWEST + ".jar")));
      project.assertRunsTheManual();
      Files.writeString(
          project.directory.resolve("Both.java"),
          """
          import org.graalvm.polyglot.*;
          void main() throws Exception {
            example.Main.main(new String[0]);
            try (Context context = Context.newBuilder().allowAllAccess(true).build()) {
              IO.print(context.eval("scheme", "(import (tagalong host)) (host-eval \\"js\\" \\"6 * 7\\")"));
            }
          }
          """);
      assertEquals(
          ExampleProject.OUTPUT + "off\n42",
          project
              .java("-cp", "target/classes" + File.pathSeparator + "target/lib/*", "Both.java")
              .out());
    }
  }
}
