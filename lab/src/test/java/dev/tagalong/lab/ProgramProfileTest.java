package dev.tagalong.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code profile} and {@code advise} on running programs. */
class ProgramProfileTest {
  private static final String TWO_LINES_ALLOCATE =
      """
      (define kept (make-vector 3 #f))
      (do ((i 1 (+ i 1))) ((> i 100))
        (vector-set! kept 0 (* (inexact i) 1.5))
        (vector-set! kept 1 (* (inexact i) 1e100))
        (if (even? i) (vector-set! kept 2 (* (inexact i) 1e-30))))
      """;

  @TempDir Path folder;

  /** The paper's columns for fibfp and sumfp, on programs of the same shape. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(define (f n) (if (< n 2.) n (+ (f (- n 1.)) (f (- n 2.))))) (f 18.) | 9 | 28 | 63",
        "(let loop ((i 5000.) (sum 0.)) (if (< i 0.) sum (loop (- i 1.) (+ i sum)))) | 12.5 | 12.5 | 75"
      })
  void countsAsThePaperDoes(String code, double zeros, double belowTwo, double fromTwo)
      throws IOException {
    JsonObject report = run(new ProfileCommand(), code, "--format=json").json();
    double percent = 100 / report.get("floats").getAsDouble();
    JsonArray ranges = report.getAsJsonArray("ranges");
    assertEquals(zeros, percent * report.get("zeros").getAsLong(), 0.6);
    assertEquals(
        belowTwo, percent * ranges.get(15).getAsJsonObject().get("floats").getAsLong(), 0.6);
    assertEquals(
        fromTwo, percent * ranges.get(16).getAsJsonObject().get("floats").getAsLong(), 0.6);
  }

  @ParameterizedTest
  @CsvSource({
    "(+ x y), 3",
    "(+ x y x), 6",
    "(* (- x y) y), 6",
    "(/ x y), 3",
    "(- x), 2",
    "(< x y), 2",
    "(= x y), 2",
    "(sqrt x), 2",
    "(sin x), 2",
    "(atan x y), 3",
    "(abs x), 2",
    "(zero? x), 1",
    "(expt x y), 3",
    "(apply + (list x y)), 3",
    "(car (map * (list x) (list y))), 3",
    "(+ 1.5 2.5), 3",
    "(asin (/ x y)), 5",
    "(log x y), 3",
    "(max x y), 3",
    "(apply < (list x y y)), 3",
    "(exact (round x)), 3",
    "(current-second), 0",
    "(cons x y), 0",
    "(number->string x), 0",
    "(+ 1 2), 0"
  })
  void countsEachOperandAndResultOnce(String expression, long floats) throws IOException {
    String code =
        "(define x (string->number \"1.5\")) (define y (string->number \"2.5\")) (define z "
            + expression
            + ")";
    assertEquals(
        floats, run(new ProfileCommand(), code, "--format=json").json().get("floats").getAsLong());
  }

  @Test
  void loadsAndStoresAreNotOperations() throws IOException {
    String code =
        """
        (import (scheme base) (scheme inexact) (srfi 4))
        (define v (make-f64vector 2 1.5))
        (f64vector-set! v 0 (atan (f64vector-ref v 0) (f64vector-ref v 1)))
        """;
    assertEquals(
        3, run(new ProfileCommand(), code, "--format=json").json().get("floats").getAsLong());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(define (run) (sqrt x)) ; the harness calls (run)",
        "(define run (lambda () (sqrt x)))",
        "(define (run) (sqrt x)) (define y (run))",
        "(define (run z) (sqrt z)) (define y (run x))"
      })
  void runIsCalledExactlyOnce(String code) throws IOException {
    Run run = run(new ProfileCommand(), "(define x 2.5) " + code, "--format=json");
    assertEquals(2, run.json().get("floats").getAsLong());
  }

  @Test
  void listsTheLinesThatPutFloatsOnTheHeap() throws IOException {
    run(new ProfileCommand(), TWO_LINES_ALLOCATE)
        .assertPrints("puts 150 floats on the heap")
        .assertPrints(
            "program.scm:4 100 66.67%\n" + folder.resolve("program.scm") + ":5 50 33.33%");
    run(new ProfileCommand(), TWO_LINES_ALLOCATE, "--floats=self2")
        .assertPrints("program.scm:4 100 100.00%");
    run(new ProfileCommand(), TWO_LINES_ALLOCATE, "--floats=nan")
        .assertPrints("No line puts a float");
  }

  @Test
  void eachLevelKeepsMoreFloatsOffTheHeap() throws IOException {
    String code =
        """
        (define-record-type cell (make-cell x) cell? (x cell-x))
        (define (run)
          (do ((i 0 (+ i 1)) (x 1e100 (* x 1.5)) (kept '() (cons (make-cell (* x 2.0)) kept)))
              ((= i 100) kept)))
        """;
    // A place becomes raw only once it has held a float, so the first few are boxed.
    assertEquals(200, heapFloats(code, "expressions"), 5);
    assertEquals(100, heapFloats(code, "locals"), 5);
    assertEquals(0, heapFloats(code, "all"), 5);
    run(new ProfileCommand(), code).assertPrints("counted at --unbox=expressions");
    run(new ProfileCommand(), code, "--floats=jvm").assertPrints("counted at --unbox=locals");
    run(new ProfileCommand(), code, "--unbox=local").assertFails("did you mean locals?");
    Run.of(new ProfileCommand(), "--data=a.csv", "--unbox=all").assertFails("only to a program");
  }

  @Test
  void whatLoadingBoxesIsCountedApartFromTheCall() throws IOException {
    String code = TWO_LINES_ALLOCATE + "(define (run) (list (* (vector-ref kept 1) 2.0)))";
    JsonObject report = run(new ProfileCommand(), code, "--format=json").json();
    assertEquals(1, report.getAsJsonObject("boxed").get("self1").getAsLong());
    assertEquals(1, report.getAsJsonObject("heap").get("floats").getAsLong());
    assertEquals(150, report.getAsJsonObject("heap").get("whileLoading").getAsLong());
  }

  @Test
  void theProgramGetsItsArgumentsAndWritesToStandardError() throws IOException {
    PrintStream original = System.err;
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
    try {
      Run run =
          run(
              new ProfileCommand(),
              "(write (cdr (command-line)))",
              "--format=json",
              "a",
              "--",
              "-b");
      assertEquals(0, run.json().get("floats").getAsLong());
    } finally {
      System.setErr(original);
    }
    assertTrue(err.toString(StandardCharsets.UTF_8).contains("(\"a\" \"-b\")"));
  }

  @Test
  void aProgramThatFailsIsNotPassedOffAsWhole() throws IOException {
    run(new ProfileCommand(), "(car (sqrt 2.0))").assertFails("program.scm:1:1: error: car");
    assertEquals(
        3, run(new ProfileCommand(), "(exit 3)").assertPrints("exited with status 3").status());
    run(new AdviseCommand(), "(+ 1 2)").assertFails("computed no floats");
  }

  @Test
  void theAdvisedSchemeTakesTheProgramsFloatsOffTheHeap() throws IOException {
    JsonObject advice =
        run(
                new AdviseCommand(),
                TWO_LINES_ALLOCATE,
                "--free-tags=3",
                "--give-up=all",
                "--format=json")
            .json();
    String name = advice.getAsJsonObject("best").get("name").getAsString();
    run(new ProfileCommand(), TWO_LINES_ALLOCATE, "--floats=" + name)
        .assertPrints("No line puts a float");
  }

  @Test
  void adviceCountsWhatWouldBeBoxedAndNotTheIntermediateResults() throws IOException {
    String code =
        """
        (define kept (make-vector 100 #f))
        (do ((i 0 (+ i 1))) ((= i 100))
          (vector-set! kept i (/ (/ (* (inexact (+ i 1)) 1e-30) 7.0) 5e-44)))
        """;
    JsonObject advice = run(new AdviseCommand(), code, "--format=json").json();
    JsonObject best = advice.getAsJsonObject("best");
    assertEquals("self1", best.get("variant").getAsString());
    JsonObject profile = run(new ProfileCommand(), code, "--format=json").json();
    assertEquals(profile.getAsJsonObject("heap").get("floats"), best.get("boxed"));
    assertEquals(profile.getAsJsonObject("boxed").get("self1"), best.get("boxed"));
    assertEquals(0, advice.getAsJsonArray("alternatives").size());
  }

  @Test
  void listsTheLinesThatA32BitSchemeWouldBox() throws IOException {
    run(
            new ProfileCommand(),
            "(define (f x) (* x 1000.0)) (display (map f (list 1.0 1000.0)))",
            "--floats=self1-32")
        .assertPrints("Under self1-32 the program puts 1 float on the heap");
  }

  private double heapFloats(String code, String level) throws IOException {
    JsonObject report = run(new ProfileCommand(), code, "--unbox=" + level, "--format=json").json();
    return report.getAsJsonObject("heap").get("floats").getAsLong();
  }

  private Run run(Object command, String code, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("program.scm"), code);
    return Run.of(command, Stream.concat(Stream.of(file.toString()), Stream.of(options)).toArray());
  }
}
