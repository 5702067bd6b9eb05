package dev.tagalong.tests.embedding;

import static dev.tagalong.tests.embedding.ExampleProject.OUTPUT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.tests.Tagalong;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds examples/embedding against Tagalong in a scratch Maven repository, and runs it. */
class ExampleProjectTest {
  private static final String CLASS_PATH =
      "target/embedding.jar" + File.pathSeparator + "target/lib/*";

  @TempDir static Path scratch;
  private static ExampleProject project;

  @BeforeAll
  static void build() throws IOException {
    project = new ExampleProject(scratch);
    project.maven(
        "-Pshaded", "package", "org.springframework.boot:spring-boot-maven-plugin:4.2.0:repackage");
    // Spring Boot's jar has taken the place of the plain one.
    Path target = project.directory.resolve("target");
    Files.move(target.resolve("embedding.jar"), target.resolve("embedding-boot.jar"));
    Files.move(target.resolve("embedding.jar.original"), target.resolve("embedding.jar"));
  }

  @AfterAll
  static void close() throws IOException {
    project.close();
  }

  @Test
  void theManualsExamplesPrintWhatTheySay() throws IOException {
    project.assertRunsTheManual();
  }

  @ParameterizedTest
  @ValueSource(strings = {"target/embedding-all.jar", "target/embedding-boot.jar"})
  void itRunsAsOneJarThatHoldsItsLibrary(String jar) {
    assertEquals(OUTPUT + "off\n", project.java("-jar", jar).out());
  }

  /** A small heap of its own keeps this quick. */
  @Test
  void aContextOutlivesRunawayRecursion() throws IOException {
    Files.writeString(
        project.directory.resolve("Runaway.java"),
        """
        import org.graalvm.polyglot.*;

        void main() {
          try (Context context = Context.create("scheme")) {
            try {
              context.eval("scheme", "(define kept 7) (define (f n) (+ n (f n))) (f 1)");
            } catch (PolyglotException e) {
              IO.println(e.getMessage().split(":")[0]);
            }
            IO.println(context.eval("scheme", "kept"));
          }
        }
        """);
    assertEquals(
        "recursion too deep\n7\n",
        project.java("-Xmx96m", "-cp", "target/lib/*", "Runaway.java").out());
  }

  /** The vectors alone overfill the heap unless the contexts of dropped bindings are freed. */
  @Test
  void aServerCanMakeBindingsForEachRequest() throws IOException {
    Files.writeString(
        project.directory.resolve("Requests.java"),
        """
        import javax.script.*;

        void main() throws ScriptException {
          ScriptEngine engine = new ScriptEngineManager().getEngineByName("scheme");
          CompiledScript script = ((Compilable) engine).compile("(define v (make-vector 2000 x)) x");
          long sum = 0;
          for (int i = 0; i < 10_000; i++) {
            Bindings bindings = new SimpleBindings();
            bindings.put("x", i);
            sum += (Long) script.eval(bindings);
          }
          IO.println(sum);
        }
        """);
    assertEquals(
        "49995000\n", project.java("-Xmx96m", "-cp", "target/lib/*", "Requests.java").out());
  }

  @Test
  void withNoFlagsOnlyTheJdkWarns() {
    Tagalong.Result result = project.java("-cp", CLASS_PATH, "example.Main");
    assertTrue(result.out().startsWith(OUTPUT), result::toString);
    assertEquals(
        List.of(), result.err().lines().filter(line -> !line.matches("(WARNING: .*)?")).toList());
  }

  @Test
  void withTheManualsTwoFlagsNothingWarns() {
    String unsafe = "--sun-misc-unsafe-memory-access=allow";
    assertEquals(
        "",
        project
            .java("--enable-native-access=ALL-UNNAMED", unsafe, "-cp", CLASS_PATH, "example.Main")
            .err());
    assertEquals(
        "",
        project
            .java(
                "--enable-native-access=org.graalvm.truffle",
                unsafe,
                "--module-path=target/lib",
                "--add-modules=dev.tagalong",
                "-cp",
                "target/embedding.jar",
                "example.Main")
            .err());
  }

  @Test
  void itRunsFromTheModulePathWithTheJitAndWithoutWarnings() {
    assertEquals(
        new Tagalong.Result(0, OUTPUT + "on\n", ""),
        project.java("@jit.options", "-cp", "target/embedding.jar", "example.Main"));
  }
}
