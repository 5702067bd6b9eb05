package dev.tagalong.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Generated code, as an algebra system or a table of data gives it, is too large for one method.
 */
class LargeProceduresTest {
  /** A procedure {@code f} of some size, and what calling it gives. */
  enum Shape {
    BINDINGS("(define (f x) (let* (%s) x))", "(x (+ (* x .5) 1.))", "(f 1.)", "2.0"),
    LOCALS(
        "(define (f x) (let* (%s) (do ((i 0 (+ i 1))) ((= i 3000) (and x i)))))",
        "(x (+ (* x .5) 1.))", "(f 1.)", "3000"),
    STORES(
        "(define (f v) %s (vector-ref v 0))",
        "(vector-set! v 0 (+ (* (vector-ref v 0) .5) (- (vector-ref v 1) 2.)))",
        "(f (vector 1. 3.))",
        "2.0"),
    OPERANDS("(define (f g) (car (list %s)))", "(g 1)", "(f -)", "-1"),
    ONE_EXPRESSION("(define (f x) (vector-ref (vector %s) 1))", "(* x 2.)", "(f 1.)", "2.0"),
    TESTS("(define (f x) %s x)", "(when (< x 0) (display x))", "(f 1)", "1"),
    DATA_THEN_A_LOOP(
        "(define-record-type p (p x) p? (x x)) (define data (list %s)) (define (f) (x (car data))) (do ((i 0 (+ i 1))) ((= i 9000)) (f))",
        "(p 1.5)", "(f)", "1.5");

    private final String definition;
    private final String part;
    private final String call;
    private final String result;

    Shape(String definition, String part, String call, String result) {
      this.definition = definition;
      this.part = part;
      this.call = call;
      this.result = result;
    }

    String run(int size, String mode, boolean hugeMethods) {
      String program =
          definition.formatted(part.repeat(size))
              + "(set! f f) (do ((i 0 (+ i 1))) ((= i 3)) %1$s) (write %1$s)".formatted(call);
      return InProcess.transcript(
          InProcess.builder("self1", "all")
              .option("engine.Compilation", "false")
              .option("scheme.bytecode", mode)
              .option("scheme.huge-methods", String.valueOf(hugeMethods)),
          Source.create("scheme", program));
    }
  }

  @ParameterizedTest
  @EnumSource
  void runsWhateverItsSize(Shape shape) {
    for (int size : new int[] {150, 700, 25_000}) {
      assertEquals(shape.result, shape.run(size, "always", size > 500), "size " + size);
    }
  }

  @ParameterizedTest
  @EnumSource
  void allocatesInProportionToItsSize(Shape shape) {
    allocation(shape, 100);
    double growth = (double) allocation(shape, 16_000) / allocation(shape, 4_000);
    assertTrue(growth < 5.5, "four times the size allocates " + growth + " times as much");
  }

  private static long allocation(Shape shape, int size) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertEquals(shape.result, shape.run(size, "auto", true));
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @Test
  void deeplyNestedLoopsStayInterpretedAndTheLogSaysWhy() {
    String nest =
        "(do ((i 0 (+ i 1))) ((= i 1)) ".repeat(170) + "(set! n (+ n 1))" + ")".repeat(170);
    String program =
        "(define n 0) (define (f) %s) (do ((i 0 (+ i 1))) ((= i 300) (write n)) (f))"
            .formatted(nest);
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    assertEquals(
        "300",
        InProcess.transcript(
            InProcess.builder("self1", "all")
                .option("engine.Compilation", "false")
                .option("scheme.huge-methods", "true")
                .option("log.scheme.bytecode.level", "FINE")
                .logHandler(log),
            Source.create("scheme", program)));
    assertTrue(
        log.toString(UTF_8).matches("(?s).*left to Truffle, as .*: f\\n.*"), log.toString(UTF_8));
  }
}
