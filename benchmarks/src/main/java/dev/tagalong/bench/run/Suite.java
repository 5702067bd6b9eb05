package dev.tagalong.bench.run;

import dev.tagalong.bench.results.Trial;
import dev.tagalong.cli.Resources;
import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** A checkout laid out like ecraven/r7rs-benchmarks. It is only ever read. */
public record Suite(Path root) {
  private static final List<String> PAPER_FLOAT =
      List.of("fibfp", "fft", "mbrot", "nucleic", "pnpoly", "ray", "simplex", "sum1", "sumfp");
  private static final List<String> PAPER_NON_FLOAT =
      List.of(
          "compiler",
          "dynamic",
          "earley",
          "graphs",
          "matrix",
          "maze",
          "nboyer",
          "parsing",
          "peval",
          "sboyer",
          "scheme",
          "slatex");
  private static final List<String> CONTROL = List.of("cpstak", "ctak", "fibc");

  /** Every src/NAME.scm that has an inputs/NAME.input, in the paper's groups. */
  List<Program> programs() {
    if (!Files.isRegularFile(common()) || !Files.isDirectory(root.resolve("inputs"))) {
      throw new UserError(root + " is not a benchmark suite: it needs src/common.scm and inputs/");
    }
    return Catalog.schemeFiles(root.resolve("src")).stream()
        .map(this::program)
        .filter(program -> program.input() != null && Files.isRegularFile(program.input()))
        .toList();
  }

  private Program program(Path file) {
    String name = Program.nameOf(file);
    Path input = root.resolve("inputs").resolve(name + ".input");
    return new Program(name, groupOf(name), file, List.of(), input, this);
  }

  private static String groupOf(String name) {
    if (PAPER_FLOAT.contains(name)) {
      return "float";
    }
    if (PAPER_NON_FLOAT.contains(name)) {
      return "non-float";
    }
    return CONTROL.contains(name) ? "control" : Program.UNGROUPED;
  }

  /**
   * Makes {@code directory} a place to run the program in.
   *
   * @return the whole program's file, relative to the directory
   */
  Path stage(Program program, Trial.Task task, Path directory) throws IOException {
    if (!Files.exists(directory)) {
      Files.createDirectories(directory.resolve("src"));
      Files.createDirectories(directory.resolve("outputs"));
      copyInputs(directory);
    }
    String ending =
        switch (task) {
          case TIME, COUNT -> part("steady");
          case FIRST_RUN -> part("first-run");
          case PROCESS -> part("first-run") + part("verdict");
        };
    Path file = Path.of("src", program.name() + ".scm");
    // Replaced in one step, since an earlier process of the match may still be reading it.
    Path partial = directory.resolve("partial.scm");
    Files.writeString(
        partial,
        String.join(
            "\n",
            SchemeRunner.read(program.file()),
            SchemeRunner.read(common()),
            part("common"),
            ending));
    Files.move(partial, directory.resolve(file), StandardCopyOption.ATOMIC_MOVE);
    return file;
  }

  private static String part(String name) {
    return Resources.text(Suite.class, "suite-" + name + ".scm");
  }

  private void copyInputs(Path directory) throws IOException {
    try (Stream<Path> tree = Files.walk(root.resolve("inputs"), FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        Path copy = directory.resolve(root.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  private Path common() {
    return root.resolve("src").resolve("common.scm");
  }
}
