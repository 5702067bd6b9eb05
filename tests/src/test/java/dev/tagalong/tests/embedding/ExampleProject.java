package dev.tagalong.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.SchemeLanguage;
import dev.tagalong.tests.Manual;
import dev.tagalong.tests.Tagalong;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A copy of examples/embedding outside the checkout, with Tagalong in a scratch Maven repository.
 */
final class ExampleProject implements AutoCloseable {
  static final String OUTPUT =
      """
      2000000 results: [4.0, 6.0, 7.0]
      the weight must be from 0 to 1: 2.0
      1267650600228229401496703205376
      Graal:\s""";

  private static final String VERSION = SchemeLanguage.VERSION;

  final Path directory;
  private final Path repository;

  ExampleProject(Path scratch) throws IOException {
    repository = Files.createDirectory(scratch.resolve("repository"));
    borrowAllButTagalong(Path.of(System.getProperty("tagalong.maven.repository")), repository);
    install(repository, "tagalong-parent", Tagalong.ROOT);
    for (String name : List.of("encoding", "language")) {
      Path module = Tagalong.ROOT.resolve(name);
      String jar = "tagalong-" + name + "-" + VERSION + ".jar";
      Files.copy(
          module.resolve("target").resolve(jar),
          install(repository, "tagalong-" + name, module).resolve(jar));
    }

    directory = scratch.resolve("project");
    Path example = Tagalong.ROOT.resolve("examples/embedding");
    for (String file :
        List.of(
            "pom.xml",
            "jit.options",
            "src/main/java/example/Main.java",
            "src/main/resources/example/smoothing.sld")) {
      Files.createDirectories(directory.resolve(file).getParent());
      Files.copy(example.resolve(file), directory.resolve(file));
    }
  }

  void maven(String... arguments) {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.addAll(0, List.of("mvn", "--batch-mode", "-q", "-Dmaven.repo.local=" + repository));
    run(command.toArray(new String[0]));
  }

  /** The manual's Java examples print what their comments say. One only quotes a builtin. */
  void assertRunsTheManual() throws IOException {
    List<String> examples =
        Manual.CHECKOUT.blocks("java").filter(block -> !block.startsWith("@Builtin")).toList();
    assertTrue(examples.size() > 10);
    String code =
        """
        import dev.tagalong.encoding.*;
        import dev.tagalong.script.*;
        import javax.script.*;
        import org.graalvm.polyglot.*;
        void main() throws Exception { {%s} }
        """
            .formatted(String.join("} {", examples));
    Files.writeString(directory.resolve("Manual.java"), code);
    assertEquals(
        Manual.matches("; // (.*)", code).toList(),
        java("-cp", "target/lib/*", "Manual.java").out().lines().toList());
  }

  /** JUnit would warn of each link as it deleted the directory. */
  @Override
  public void close() throws IOException {
    try (Stream<Path> groups = Files.list(repository)) {
      for (Path link : groups.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  /** Links to what has already been fetched, so that nothing is fetched twice. */
  private static void borrowAllButTagalong(Path from, Path to) throws IOException {
    try (Stream<Path> groups = Files.list(from)) {
      for (Path group : groups.filter(path -> !path.endsWith("dev")).toList()) {
        Files.createSymbolicLink(to.resolve(group.getFileName()), group);
      }
    }
  }

  /** Puts a module's POM where {@code mvn install} would, and returns that directory. */
  private static Path install(Path repository, String artifact, Path module) throws IOException {
    Path place =
        Files.createDirectories(repository.resolve("dev/tagalong/" + artifact + "/" + VERSION));
    Files.copy(module.resolve("pom.xml"), place.resolve(artifact + "-" + VERSION + ".pom"));
    return place;
  }

  Tagalong.Result run(String... command) {
    ProcessBuilder process = new ProcessBuilder(command).directory(directory.toFile());
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    Tagalong.Result result = Tagalong.run(process, "");
    assertEquals(0, result.status(), result::toString);
    return result;
  }

  Tagalong.Result java(String... arguments) {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.addFirst(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    return run(command.toArray(new String[0]));
  }
}
