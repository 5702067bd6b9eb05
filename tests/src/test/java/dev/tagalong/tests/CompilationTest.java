package dev.tagalong.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hot code is compiled by Graal, stays compiled, and allocates only what its encoding must. */
class CompilationTest {
  private static final Path WORKLOADS = InProcess.SCHEME.resolve("compiled/workloads.scm");
  private static final int FIBFP_CALLS = 21_891;
  private static final int STEPS = 10_000;
  private static final int MOST_ROUNDS = 60;
  private static final int QUIET_ROUNDS = 8;

  /** A context that compiles in the foreground, and fails on a bailout or a performance warning. */
  private static final class Jit implements AutoCloseable {
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private final Context context;

    Jit(String floats, String unbox) {
      context =
          InProcess.builder(floats, unbox)
              .logHandler(log)
              .option("scheme.bytecode", "never")
              .option("engine.BackgroundCompilation", "false")
              .option("engine.MultiTier", "false")
              .option("engine.SingleTierCompilationThreshold", "500")
              .option("engine.TraceCompilation", "true")
              .option("engine.CompilationFailureAction", "Throw")
              .option(
                  "compiler.TreatPerformanceWarningsAsErrors",
                  "call,instanceof,store,frame_merge,trivial")
              .build();
      context.eval(InProcess.source(WORKLOADS));
    }

    /**
     * Calls a workload until the compiler has nothing more to say, and returns the bytes of one
     * call.
     */
    long settle(String name) {
      Value workload = context.getBindings("scheme").getMember(name);
      String expected = workload.execute().toString();
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      int quiet = 0;
      for (int round = 0; round < MOST_ROUNDS; round++) {
        int logged = log.size();
        long before = threads.getCurrentThreadAllocatedBytes();
        Value result = workload.execute();
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertEquals(expected, result.toString());
        quiet = log.size() == logged ? quiet + 1 : 0;
        if (quiet == QUIET_ROUNDS) {
          return allocated;
        }
      }
      throw new AssertionError(name + " keeps being compiled or deoptimized:\n" + log());
    }

    void assertStaysCompiled(String procedure) {
      List<String> events =
          log()
              .lines()
              .filter(
                  line ->
                      line.matches(".*opt \\w+\\.? +engine=\\d+ +id=\\d+ +" + procedure + " .*"))
              .toList();
      assertTrue(
          !events.isEmpty() && events.getLast().contains("opt done"),
          procedure + " is not compiled:\n" + log());
      assertFalse(log().contains("opt failed"), log());
    }

    String log() {
      return log.toString(UTF_8);
    }

    @Override
    public void close() {
      context.close();
    }
  }

  static Stream<String> encodings() {
    return InProcess.encodings();
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void hotCodeStaysCompiledAndKeepsWordsUnboxed(String floats) {
    try (Jit jit = new Jit(floats, "expressions")) {
      double bytesPerCall = (double) jit.settle("run-fibfp") / FIBFP_CALLS;
      double bytesPerStep = (double) jit.settle("run-storage") / STEPS;
      jit.settle("run-ranges");
      for (String procedure : List.of("fibfp", "run-storage", "run-ranges")) {
        jit.assertStaysCompiled(procedure);
      }
      if (floats.equals("boxed")) {
        // On average a call makes one argument and half a sum, of 16 bytes each.
        assertTrue(bytesPerCall >= 24, bytesPerCall + " bytes per call");
        // Every other step works on floats, and makes at least six.
        assertTrue(bytesPerStep >= 48, bytesPerStep + " bytes per step");
      } else if (!floats.startsWith("jvm")) {
        assertTrue(bytesPerCall < 0.1, bytesPerCall + " bytes per call");
        // Under wide the class of a cdr's cell tells a float, so each change of type needs a new
        // one.
        assertEquals(floats.equals("wide") ? 16 : 0, bytesPerStep, 0.5, "bytes per step");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"boxed", "jvm", "jvm-arrays"})
  void rawLocalsNeedNoBoxes(String floats) {
    try (Jit jit = new Jit(floats, "locals")) {
      assertTrue(jit.settle("run-sum") < STEPS / 2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"run-complex", "run-apply"})
  void intermediateNumbersNeedNoBoxes(String workload) {
    try (Jit jit = new Jit("self1", "locals")) {
      assertTrue(jit.settle(workload) < STEPS / 2);
    }
  }

  /**
   * Each compiler has its own way to leave out a box, and neither may do so under {@code boxed}.
   */
  @ParameterizedTest
  @CsvSource({
    "boxed, expressions",
    "boxed, locals",
    "boxed, all",
    "self1, expressions",
    "jvm, all"
  })
  void bothCompilersAllocateAlike(String floats, String unbox) {
    try (Jit jit = new Jit(floats, unbox);
        Context bytecode = InProcess.builder(floats, unbox).build()) {
      bytecode.eval(InProcess.source(WORKLOADS));
      Value workload = bytecode.getBindings("scheme").getMember("run-temporaries");
      // Enough steps for C2, whose escape analysis is the one in question.
      for (int round = 0; round < 1000; round++) {
        workload.execute();
      }
      double byGraal = (double) jit.settle("run-temporaries") / STEPS;
      assertEquals(byGraal, (double) InProcess.leastAllocation(workload) / STEPS, 0.5);
      assertEquals(unbox.equals("expressions") && floats.equals("boxed") ? 48 : 0, byGraal, 0.5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"self1", "wide", "boxed", "jvm"})
  void aRawHeapNeedsNoBoxes(String floats) {
    try (Jit jit = new Jit(floats, "all")) {
      assertTrue(jit.settle("run-raw-heap") < STEPS / 2);
      jit.assertStaysCompiled("run-raw-heap");
    }
  }

  @Test
  void controlStaysCompiled() {
    try (Jit jit = new Jit("self1", "locals")) {
      jit.settle("run-control");
      jit.assertStaysCompiled("run-control");
      assertTrue(jit.settle("run-values") < STEPS / 2);
    }
  }

  @Test
  void nestedLoopsGiveTheInterpretersResultWhenCompiled() {
    try (Jit jit = new Jit("self1", "locals")) {
      jit.settle("run-nested");
      jit.assertStaysCompiled("run-nested");
    }
  }

  @Test
  void aCalleeThatGetsHotAfterItsCallerWasCompiledIsCompiledToo() {
    try (Jit jit = new Jit("self1", "locals")) {
      jit.settle("run-rare");
      jit.context.eval("scheme", "(vector-set! rare-calls 0 1000)");
      jit.settle("run-rare");
      jit.assertStaysCompiled("tally");
    }
  }

  @Test
  void aLoopWithHundredsOfLiveVariablesKeepsThemAll() {
    String bindings =
        IntStream.range(0, 300).mapToObj("(v%d (vector-ref v 0))"::formatted).collect(joining());
    String names = IntStream.range(0, 300).mapToObj(" v%d"::formatted).collect(joining());
    String program =
        """
        (let* ((v (vector 1)) (x (list 1)) %s)
          (let loop ((i 0) (n 0))
            (cond ((= i 200000) (+ n %s))
                  (else (let ((m (+ n (car x)))) (if (< (car x) i) (loop (+ i 1) m) (loop (+ i 1) (+ m 0))))))))
        """
            .formatted(bindings, names);
    try (Jit jit = new Jit("self1", "all")) {
      assertEquals(200_300, jit.context.eval("scheme", program).asInt());
    }
  }

  @Test
  void aLongLoopIsReplacedOnTheStack() {
    try (Jit jit = new Jit("self1", "locals")) {
      String loop = "(do ((i 0 (+ i 1)) (sum 0. (+ sum .5))) ((= i 1000000) sum))";
      assertEquals(500_000, jit.context.eval(Source.create("scheme", loop)).asDouble());
      assertTrue(
          jit.log().lines().anyMatch(line -> line.contains("opt done") && line.contains("OSR")),
          jit.log());
    }
  }
}
