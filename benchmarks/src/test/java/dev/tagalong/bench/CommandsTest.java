package dev.tagalong.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.ResultsFile;
import dev.tagalong.bench.results.Run;
import dev.tagalong.cli.UserError;
import dev.tagalong.encoding.FloatEncoding;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.polyglot.Engine;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands from end to end, with real worker processes. This JVM and those only interpret. */
class CommandsTest {
  private static final String MAIN_PROPERTY = "sun.java.command";
  private static String realMain;

  @TempDir Path directory;

  /** The launcher, as far as these commands and their workers need one. */
  @Command(subcommands = {CompareCommand.class, BenchCommand.class, WorkerCommand.class})
  static final class Main {
    public static void main(String[] arguments) {
      System.exit(new CommandLine(new Main()).execute(arguments));
    }
  }

  private record Outcome(int status, String out, String err) {}

  @BeforeAll
  static void relaunchOurMain() {
    realMain = System.setProperty(MAIN_PROPERTY, Main.class.getName());
  }

  @AfterAll
  static void restoreMain() {
    System.setProperty(MAIN_PROPERTY, realMain);
  }

  private static Outcome tagalong(String words, Object... paths) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        new CommandLine(new Main())
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .setExecutionExceptionHandler(
                (failure, _, _) -> {
                  err.write(assertInstanceOf(UserError.class, failure).getMessage());
                  return 1;
                })
            .execute(
                Stream.concat(Stream.of(words.split(" ")), Stream.of(paths).map(String::valueOf))
                    .toArray(String[]::new));
    return new Outcome(status, out.toString(), err.toString());
  }

  private static void assertFails(String cause, Outcome outcome) {
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }

  private Path write(String name, String text) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  @Test
  void theRowMarkedAsDefaultIsTheLanguagesDefault() {
    try (Engine engine = Engine.create("scheme")) {
      OptionDescriptors options = engine.getLanguages().get("scheme").getOptions();
      var floats = (FloatEncoding) options.get("scheme.floats").getKey().getDefaultValue();
      var level = (Enum<?>) options.get("scheme.unbox").getKey().getDefaultValue();
      assertEquals(
          Configuration.of(floats.name(), level.name().toLowerCase(Locale.ROOT)),
          RunOptions.STANDARD);
    }
  }

  @Test
  void compareGivesFiguresPerCall() throws IOException {
    Path program =
        write(
            "fill it.scm",
            """
            (define cells (make-vector 1000 0))
            (define (run)
              (do ((i 0 (+ i 1))) ((= i 1000) (vector-length cells))
                (vector-set! cells i (* 1.5 (inexact i)))))
            """);
    Outcome outcome =
        tagalong(
            "compare --allow-interpreter --max-time=0.05 --floats=self4,boxed --format=json",
            program,
            "--dump",
            directory.resolve("dump"));
    assertEquals(0, outcome.status(), outcome.err());
    JsonObject json = JsonParser.parseString(outcome.out()).getAsJsonObject();
    assertTrue(json.get("resultsAgree").getAsBoolean());
    assertFalse(json.get("jit").getAsBoolean());
    assertEquals("run", json.get("timed").getAsString());
    JsonObject self4 = json.getAsJsonArray("runs").get(0).getAsJsonObject();
    JsonObject boxed = json.getAsJsonArray("runs").get(1).getAsJsonObject();
    assertEquals(
        "boxed expressions",
        boxed.get("floats").getAsString() + " " + boxed.get("unbox").getAsString());
    assertEquals("graal", json.get("tier").getAsString());
    assertEquals("none", boxed.get("compiler").getAsString());
    assertFalse(boxed.get("settled").getAsBoolean(), "it was interpreted");
    // A busy machine can make any row wild, and then it has no interval.
    boolean isWild = boxed.get("verdict").getAsString().equals("unknown");
    assertTrue(
        isWild
            || boxed.get("relativeTimeLow").getAsDouble()
                < boxed.get("relativeTime").getAsDouble());
    assertEquals("1000", boxed.get("result").getAsString());
    assertTrue(boxed.has("gcSeconds") && boxed.has("collections"), outcome.out());
    assertEquals(0, boxed.get("codeBytes").getAsLong());
    assertTrue(Files.exists(directory.resolve("dump/boxed-expressions/compiler.log")));
    assertFails(
        "new or empty directory",
        tagalong("compare --allow-interpreter --dump", directory, program));
    assertEquals(0, self4.get("heapFloats").getAsLong());
    assertTrue(boxed.get("heapFloats").getAsLong() >= 1000, outcome.out());
    assertEquals(1000, boxed.get("boxes").getAsDouble(), 10);
    assertEquals(0, self4.get("boxes").getAsDouble(), 10);
    assertTrue(boxed.get("allocatedBytes").getAsLong() >= 16_000, outcome.out());
  }

  @Test
  void compareFailsWhenTheOutputDependsOnTheEncoding() throws IOException {
    Path program =
        write(
            "word.scm",
            "(import (scheme write) (tagalong floats)) (display (float-immediate? 1.5))");
    Outcome outcome =
        tagalong("compare --allow-interpreter --repetitions=1 --floats=nun,boxed", program);
    assertFails(
        "word boxed/expressions printed \"#f\", but nun/expressions printed \"#t\"", outcome);
    assertTrue(outcome.out().contains("timed whole") && outcome.out().contains("RESULTS DIFFER"));
  }

  @Test
  void compareStopsAtTheProgramsOwnError() throws IOException {
    assertFails(
        "bad.scm:1:15: error: car",
        tagalong("compare --allow-interpreter", write("bad.scm", "(define (run) (car 5))")));
  }

  @Test
  void nothingIsMeasuredWithoutTheJitOrWithABadOption() throws IOException {
    Path program = write("p.scm", "1");
    assertFails("the JIT is off", tagalong("compare", program));
    assertFails("the JIT is off", tagalong("bench", program));
    assertFails("did you mean self1?", tagalong("compare --floats=slef1", program));
    assertFails("--rounds", tagalong("compare --rounds=1", program));
    assertFails("--max-time", tagalong("compare --max-time=0", program));
    assertFails("did you mean chez?", tagalong("bench --peers=chz", program));
    assertFails("did you mean heap?", tagalong("bench --experiments=haep", program));
    assertFails("needs --peers", tagalong("bench --experiments=peers", program));
    assertFails("never --untuned", tagalong("bench --experiments=processes --untuned", program));
    assertFails("--repetitions", tagalong("bench --repetitions=0", program));
    assertFails("--live-fields", tagalong("bench --live-fields=1e12", program));
    assertFails("not those of --suite", tagalong("bench --peers=chez --suite", directory));
  }

  @Test
  void aSuiteIsCheckedInBothPhasesAndNeverWrittenTo() throws IOException {
    write(
        "suite/src/common.scm", "(define (run-r7rs-benchmark name count thunk ok?) (ok? (thunk)))");
    for (String name : List.of("right", "wrong")) {
      write(
          "suite/src/" + name + ".scm",
          """
          (import (scheme base) (scheme file) (scheme read) (scheme write))
          (define (run file)
            (call-with-output-file "outputs/note" (lambda (port) (write 1 port)))
            (call-with-input-file file read))
          (define (run-benchmark)
            (let ((expected (read)))
              (run-r7rs-benchmark "" 1 (lambda () (run "inputs/data")) (lambda (x) (= x expected)))))
          """);
      write("suite/inputs/" + name + ".input", name.equals("right") ? "7" : "8");
    }
    write("suite/inputs/data", "7");
    Path output = directory.resolve("out");
    Outcome outcome =
        tagalong(
            "bench --allow-interpreter --max-time=0.05 --floats=jvm --repetitions=1 --experiments=jvm,first-run --suite",
            directory.resolve("suite"),
            "--output",
            output);
    assertFails("wrong jvm failed (4 runs alike): incorrect result: 7", outcome);
    List<Run> runs = ResultsFile.open(output.resolve("results.json")).runs();
    assertTrue(runs.get(0).steady() != null && runs.get(0).first() == null, runs::toString);
    assertTrue(runs.get(2).steady() == null && runs.get(2).first() != null, runs::toString);
    assertFalse(Files.exists(directory.resolve("suite/outputs")));

    Path again = directory.resolve("again");
    assertEquals(outcome.out(), tagalong("bench report", output, "--output", again).out());
    assertEquals(-1, Files.mismatch(output.resolve("report.html"), again.resolve("report.html")));
  }

  @Test
  void theHarnessPrintsRebenchsLog() throws IOException {
    Outcome outcome =
        tagalong("bench harness", write("my sum.scm", "(define (run) (display 3))"), 2, 5);
    assertTrue(
        outcome
            .out()
            .matches("(my_sum: Allocated: \\d+bytes\nmy_sum: iterations=1 runtime: \\d+us\n){2}"),
        outcome.toString());
    assertFails("defines no (run)", tagalong("bench harness", write("whole.scm", "1")));
  }
}
