package dev.tagalong.bench.run;

import dev.tagalong.cli.Suggestions;
import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The programs that can be asked for by name: Tagalong's own, or those of a suite. */
public final class Catalog {
  private static final List<String> GROUP_ORDER =
      List.of("float", "float-data", "non-float", "control");
  private static final String PAPER = "paper";

  /** Preferred for a sample, because they warm up soon and have short calls. */
  private static final List<String> QUICK = List.of("fibfp", "float-lists", "trees", "maze");

  private final List<Program> programs;

  private Catalog(List<Program> programs) {
    this.programs = programs.stream().sorted(Comparator.comparingInt(Catalog::groupRank)).toList();
  }

  /** The programs that come with Tagalong. */
  public static Catalog bundled() {
    Path directory = bundledDirectory();
    return new Catalog(
        Files.isDirectory(directory)
            ? schemeFiles(directory).stream().map(Program::of).toList()
            : List.of());
  }

  static Path bundledDirectory() {
    return Path.of(System.getProperty("tagalong.home", "."), "benchmarks", "programs")
        .toAbsolutePath()
        .normalize();
  }

  /** The programs of a suite. */
  public static Catalog of(Suite suite) {
    return new Catalog(suite.programs());
  }

  /**
   * The programs that these words stand for, or all of the catalog if there are none. A word is a
   * file, a program's name, a group, {@code paper} for the two groups of the paper, or a directory.
   */
  public List<Program> select(List<String> words) {
    if (words.isEmpty() && programs.isEmpty()) {
      throw new UserError("there are no programs to run; name some files");
    }
    Map<Path, Program> byFile = new LinkedHashMap<>();
    for (Program program :
        words.isEmpty() ? programs : words.stream().flatMap(word -> find(word).stream()).toList()) {
      byFile.putIfAbsent(program.file().toAbsolutePath().normalize(), program);
    }
    return withDistinctNames(List.copyOf(byFile.values()));
  }

  /** The one program that a file or a name stands for. */
  public Program single(String word) {
    List<Program> found = find(word);
    if (found.size() > 1) {
      throw new UserError(
          word + " stands for " + found.size() + " programs; name one, or use tagalong bench");
    }
    return found.getFirst();
  }

  /** One program from each of the groups that the experiments contrast. */
  public List<Program> sample() {
    List<Program> all = select(List.of());
    Comparator<Program> quickFirst = Comparator.comparing(p -> !QUICK.contains(p.name()));
    List<Program> sample =
        GROUP_ORDER.subList(0, 3).stream()
            .flatMap(group -> inGroups(List.of(group)).stream().min(quickFirst).stream())
            .toList();
    return sample.isEmpty() ? all.stream().limit(3).toList() : sample;
  }

  private List<Program> find(String word) {
    Path path = Path.of(word);
    if (Files.isRegularFile(path)) {
      return List.of(Program.of(path));
    }
    List<Program> found =
        new ArrayList<>(
            inGroups(word.equals(PAPER) ? List.of("float", "non-float") : List.of(word)));
    programs.stream().filter(program -> program.name().equals(word)).forEach(found::add);
    if (!found.isEmpty()) {
      return found;
    }
    if (Files.isDirectory(path)) {
      List<Path> files = schemeFiles(path);
      if (files.isEmpty()) {
        throw new UserError(word + " holds no .scm files");
      }
      return files.stream().map(Program::of).toList();
    }
    if (word.contains(".") || path.getParent() != null || programs.isEmpty()) {
      return List.of(Program.of(path));
    }
    Stream<String> groups = programs.stream().map(Program::group).distinct();
    throw Suggestions.unknown(
        "program", word, Stream.concat(programs.stream().map(Program::name), groups).toList());
  }

  private List<Program> inGroups(List<String> groups) {
    return programs.stream().filter(program -> groups.contains(program.group())).toList();
  }

  /** Results are kept by name, so files that share one go by their paths. */
  private static List<Program> withDistinctNames(List<Program> chosen) {
    return chosen.stream()
        .map(
            program ->
                program.suite() == null
                        && chosen.stream().filter(p -> p.name().equals(program.name())).count() > 1
                    ? program.named(program.file().toString())
                    : program)
        .toList();
  }

  private static int groupRank(Program program) {
    int rank = GROUP_ORDER.indexOf(program.group());
    return rank < 0 ? GROUP_ORDER.size() : rank;
  }

  static List<Path> schemeFiles(Path directory) {
    try (Stream<Path> files = Files.list(directory)) {
      return files.filter(file -> file.toString().endsWith(".scm")).sorted().toList();
    } catch (IOException e) {
      throw UserError.cannot("list", directory, e);
    }
  }
}
