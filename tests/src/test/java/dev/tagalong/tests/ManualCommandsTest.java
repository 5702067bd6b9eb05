package dev.tagalong.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's {@code sh} blocks run to their end, with small files in place of the reader's. */
class ManualCommandsTest {
  private static final Predicate<String> RUNS_ELSEWHERE =
      Pattern.compile(
              String.join(
                  "|",
                  "tagalong test|Every32BitFloatTest", // They run these tests.
                  "tagalong dist", // DistributionTest
                  "mvn install|cd examples|mvn package|example.Main", // ExampleProjectTest
                  "-Drelease|-Pjmh", // MavenProfilesTest
                  "LAB_COUNT_FLOATS", // ManualExamplesTest
                  "tagalong native|-Pnative|test-launcher", // The workflow native.yml.
                  "benchmarks/publish")) // PublishScriptTest
          .asPredicate();

  private static final Predicate<String> MEASURES =
      Pattern.compile("tagalong (compare|bench)").asPredicate();

  /** Stands in for each command that would wait, take many samples, or need another compiler. */
  private static final String COMMANDS =
      """
      tagalong() {
        case "$1 $2" in
          'bench cc') shift 2; "$0" bench cc --repetitions=1 --live-fields=0 "$@" ;;
          compare* | bench*) command=$1; shift; "$0" $command --repetitions=1 --rounds=2 --max-time=1 "$@" ;;
          --inspect*) "$0" --inspect=127.0.0.1:0 --inspect.Suspend=false "$2" ;;
          *) "$0" "$@" ;;
        esac
      }
      java() { "$JAVA_HOME/bin/java" "$@"; }
      """;

  private static final String PROGRAM =
      """
      (import (scheme base))
      (define (run) (do ((i 0 (+ i 1)) (x 0. (+ x .5))) ((= i 99) x)))
      (define (run-benchmark) (run-r7rs-benchmark "" 1 run positive?))
      (run)
      """;

  @TempDir Path home;

  private static Stream<String> scripts() {
    return Manual.CHECKOUT
        .blocks("sh")
        .map(block -> block.lines().filter(RUNS_ELSEWHERE.negate()).collect(joining("\n")))
        .filter(script -> !script.isEmpty());
  }

  static Stream<String> quickScripts() {
    return scripts().filter(MEASURES.negate());
  }

  static Stream<String> measuringScripts() {
    return scripts().filter(MEASURES);
  }

  @BeforeEach
  void writeTheReadersFiles() throws IOException {
    for (String name : List.of("orbit", "hull", "report")) {
      write("work/" + name + ".scm", PROGRAM);
    }
    Files.createSymbolicLink(home.resolve("work/benchmarks"), Tagalong.ROOT.resolve("benchmarks"));
    write("work/points.txt", "1.5 2.5\n");
    write("work/main.scm", "(import (geometry circle))");
    write("work/lib/geometry/circle.sld", "(define-library (geometry circle))");
    write("work/lib/empty.jar", "PK\5\6" + "\0".repeat(18));
    write("work/floats.hist", "# tagalong float histogram\n3ff0000000000000 1234\n");
    String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (1,), }\n";
    write(
        "work/floats.npy",
        "\223NUMPY\1\0" + (char) header.length() + "\0" + header + "\0\0\0\0\0\0\370?");
    write(
        "r7rs-benchmarks/src/common.scm",
        "(define (run-r7rs-benchmark name count thunk ok?) (ok? (thunk)))");
    write("r7rs-benchmarks/src/sumfp.scm", PROGRAM);
    write("r7rs-benchmarks/inputs/sumfp.input", "");
  }

  private void write(String name, String text) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text, ISO_8859_1);
  }

  @ParameterizedTest
  @MethodSource("quickScripts")
  void succeeds(String script) {
    // A failure before && would not end the script.
    String text = script.replace("./tagalong", "tagalong").replace(" && ", "\n");
    if (script.contains("SELF_TEST")) {
      text =
          """
          tagalong advise --emit=c --floats=self1 > floats.h
          tagalong advise --emit=rust --floats=self1 > floats.rs
          tagalong advise --emit=java --floats=self1 > Floats.java
          """
              + text.replaceFirst("(rustc .*)\n(.*)", "if command -v rustc; then $1; $2; fi");
    }
    ProcessBuilder shell =
        new ProcessBuilder(
            "sh",
            "-ec",
            COMMANDS + text.replace("CC=clang", "CC=$(command -v clang || echo cc)"),
            Tagalong.LAUNCHER.toString());
    shell.directory(home.resolve("work").toFile());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Tagalong.Result result = Tagalong.run(shell, "");
    assertEquals(0, result.status(), result::toString);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("measuringScripts")
  void measures(String script) {
    succeeds(script);
  }
}
