package dev.tagalong.lab.cc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.cli.Resources;
import dev.tagalong.lab.advice.HeapKind;
import dev.tagalong.lab.data.DataOptions;
import dev.tagalong.lab.emit.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the C runtime with warnings as errors, and checks it against Tagalong's own Scheme. */
class RuntimeTest {
  /**
   * So little room that a pointer that the collector missed is soon overwritten. Building and
   * running together take least time at -Og.
   */
  private static final String SANITIZED =
      "-Og -fsanitize=undefined -fno-sanitize-recover=all -DROOM_BYTES=512";

  private static final String DATA = "1.5 -0.0 +nan.0 1e30 -inf.0 0.0 1e-30";

  private static final Map<Kernel, Double> RESULTS = new EnumMap<>(Kernel.class);

  @TempDir Path folder;
  private Tools tools;
  private HeapKind heap = HeapKind.BUMP;

  @BeforeAll
  static void runTheKernelsAsScheme() {
    try (Context context = Context.create("scheme")) {
      context.eval(
          "scheme", "(define (datum i) (vector-ref '#(%s) (remainder i 7)))".formatted(DATA));
      context.eval("scheme", Resources.text(Sources.class, "kernels.scm"));
      for (Kernel kernel : Kernel.values()) {
        RESULTS.put(kernel, context.eval("scheme", "(" + kernel + ")").asDouble());
      }
    }
  }

  @BeforeEach
  void findTools() {
    tools = new Tools(folder);
  }

  /** Between them, these have every way to place tags, to treat zero and to pad an object. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "boxed",
        "self1",
        "self2z",
        "self4",
        "nan",
        "nun",
        "ruby",
        "spur",
        "wide",
        "self:0:0:0+1+2+3+4+6",
        "self1-32",
        "self2-32",
        "self-32-3:0:4:3+4"
      })
  void everyKernelIsRightWithNothingUndefined(String encoding) throws IOException {
    build(encoding, SANITIZED);
    assertRight(encoding.contains("-32") ? 1e-3 : 1e-9);
  }

  /** With reference counts, the runtime also fails if a run leaks. */
  @ParameterizedTest
  @CsvSource({
    "MARK_SWEEP, self2z",
    "MARK_SWEEP, wide-32",
    "MARK_SWEEP, self-32-3:0:4:3+4",
    "REFCOUNT, boxed",
    "REFCOUNT, self2z",
    "REFCOUNT, wide",
    "REFCOUNT, self2-32"
  })
  void everyKernelIsRightOnFreeLists(HeapKind kind, String encoding) throws IOException {
    heap = kind;
    everyKernelIsRightWithNothingUndefined(encoding);
  }

  @ParameterizedTest
  @CsvSource({"MARK_SWEEP, 16", "REFCOUNT, 24"})
  void freeListsCountTheSameFloats(HeapKind kind, int floatBytes) throws IOException {
    heap = kind;
    build("boxed", "");
    assertEquals(364177 * floatBytes + " 364177", counts("fibfp direct 0"));
  }

  @Test
  void aMissingReleaseFailsTheRun() throws IOException {
    heap = HeapKind.REFCOUNT;
    tools.needC("");
    writeSources("boxed");
    tools.run("grep -v 'release(ci)' sources/direct.c > leaky && mv leaky sources/direct.c");
    tools.run("cc -DFLOATS='\"floats/boxed.h\"' sources/*.c -o runtime -lm");
    assertEquals("the kernel leaks\n", tools.attempt("./runtime mbrot direct 0 0").output());
  }

  @Test
  void twoWordValuesDoubleTheFieldsAndBoxNothing() throws IOException {
    build("wide", "");
    assertEquals("0 0", counts("fibfp bytecode 0"));
    assertEquals(24 * 2047 * 40 + " 0", counts("trees direct 0"));
  }

  @Test
  void thirtyTwoBitWordsHoldRealAddressesWhereThoseFit() throws IOException {
    build("self1-32", "-m32");
    assertRight(1e-3);
  }

  @Test
  void countsWhatAKernelAllocates() throws IOException {
    // Each of the 242,785 calls boxes its argument, and the 121,392 that recurse box a sum.
    build("boxed", "");
    assertEquals("5826832 364177", counts("fibfp direct 0"));
    assertEquals("5826832 364177", counts("fibfp direct 100000"));
    // 24 trees of 2,047 pairs, each a header and two fields.
    assertEquals(24 * 2047 * 24 + " 0", counts("trees bytecode 0"));
    build("self2z", "");
    assertEquals(50_001 * 8 + " 0", counts("sparse direct 0"), "the zeros are shared");
  }

  @Test
  void everyOperationChecksItsOperands() throws IOException {
    Map<String, String> mistakes =
        Map.of(
            "(car 1.5)", "the wrong type",
            "(car (make-vector 2 0))", "the wrong type",
            "(+ 1.5 (cons 1 2))", "not a float",
            "(+ 1 '())", "not a fixnum",
            "(vector-ref (make-vector 2 0) -1)", "out of range",
            "(* 90000000 (* 90000000 90000000))", "fixnum overflow",
            "(+ 1 (k))", "stack overflow",
            "(make-vector 90000000 0)", "out of memory",
            "(missing 1)", "at 'missing': an unknown procedure",
            "(+ 1 (+ 1 2", "not closed");
    for (String encoding : List.of("nan", "nun", "self2-32", "wide")) {
      build(encoding, "");
      for (Map.Entry<String, String> mistake : mistakes.entrySet()) {
        tools.write("sources/kernels.scm", "(define (k) " + mistake.getKey() + ")");
        Tools.Outcome outcome = tools.attempt("cd sources && ../runtime k bytecode 0 0");
        assertTrue(
            outcome.status() == 1 && outcome.output().contains(mistake.getValue()),
            encoding + " " + mistake + " " + outcome);
      }
    }
  }

  private void build(String encoding, String flags) throws IOException {
    tools.needC(flags);
    String header = writeSources(encoding);
    tools.run(
        "cc %s %s %s -DFLOATS='\"%s\"' sources/*.c -o runtime -lm"
            .formatted(String.join(" ", Toolchain.STANDARD), Tools.STRICT, flags, header));
  }

  /** Gives the name of the encoding's header. */
  private String writeSources(String encoding) throws IOException {
    List<Candidate> candidates = Candidate.named(List.of(encoding), null);
    tools.run("rm -rf sources");
    tools.write("floats.txt", DATA);
    UserFloats data = UserFloats.read(folder.resolve("floats.txt"), new DataOptions(), candidates);
    new Sources(candidates, new Schedule(1, 0, heap, data)).write(folder.resolve("sources"));
    return Sources.header(candidates.getFirst());
  }

  /** The tolerance allows for 32-bit floats, and for the extra digits of an x87 unit. */
  private void assertRight(double tolerance) throws IOException {
    for (Kernel kernel : Kernel.values()) {
      for (String mode : List.of("direct", "bytecode")) {
        double expected = RESULTS.get(kernel);
        double result = Double.parseDouble(figures(kernel + " " + mode + " 3")[0]);
        assertEquals(expected, result, expected * tolerance, kernel + " " + mode);
      }
    }
  }

  private String counts(String arguments) throws IOException {
    String[] figures = figures(arguments);
    return figures[2] + " " + figures[3];
  }

  private String[] figures(String arguments) throws IOException {
    return tools.run("cd sources && ../runtime " + arguments + " 0").getFirst().split(" ", -1);
  }
}
