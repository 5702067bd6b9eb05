package dev.tagalong.tests.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.management.ExecutionListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bytecode counts each call and each iteration towards a limit, and not much more. */
class StatementLimitTest extends WithContext {
  private static final int LIMIT = 3_000_000;
  private static final String LOOP =
      "(lambda (n) (do ((i 0 (+ i 1)) (sum 0. (+ sum i))) ((= i n) i)))";

  private static Context.Builder limited() {
    return builder()
        .resourceLimits(ResourceLimits.newBuilder().statementLimit(LIMIT, null).build());
  }

  private static void assertStops(Value procedure, int count) {
    PolyglotException stop = assertThrows(PolyglotException.class, () -> procedure.execute(count));
    assertTrue(stop.isResourceExhausted(), stop::toString);
  }

  /** The nodes would count several statements for each iteration. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        LOOP,
        "(lambda (n) (do ((i 0 (+ i 1000))) ((>= i n) n) (do ((j 0 (+ j 1))) ((= j 1000)))))",
        "(define (ping i n) (if (= i n) i (pong (+ i 1) n))) (define pong ping) (lambda (n) (ping 0 n))",
        "(import (srfi 18)) (thread-join! (thread-start! (make-thread list))) " + LOOP
      })
  void theCountIsClose(String program) {
    open(limited().allowCreateThread(true));
    Value run = eval(program);
    for (int round = 0; round < 3; round++) {
      assertEquals(LIMIT / 10 * 9, run.execute(LIMIT / 10 * 9).asInt());
      context().resetLimits();
    }
    assertStops(run, LIMIT + 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(let ((k (call/cc values))) (k k))",
        "(let ((k #f)) (call/cc (lambda (c) (set! k c))) (k 0))",
        "(define (f . all) (apply f all)) (f 1 2)",
        "(define (f) (guard (e (#t (f))) (car 0))) (f)",
        "(define (a x) (if (eq? x 'never) x (b x))) (define (b x) (if (pair? x) (a x) (b (list x)))) (a 0)",
        "(eval '(let loop ((x 0.)) (loop (+ x 1))) (interaction-environment))",
        "(let ((ring (list 1))) (set-cdr! ring ring) (for-each - ring))",
        "(define (f) (delay-force (f))) (force (f))",
        "(import (tagalong parallel)) (let loop () (touch (future 1)) (loop))"
      })
  void everyCycleCounts(String program) {
    open(limited().allowCreateThread(true));
    PolyglotException stop = assertThrows(PolyglotException.class, () -> eval(program));
    assertTrue(stop.isResourceExhausted(), stop::toString);
  }

  @Test
  void shortCallsAddUp() {
    open(limited());
    Value run = eval(LOOP);
    AtomicInteger calls = new AtomicInteger();
    assertThrows(
        PolyglotException.class,
        () -> {
          while (calls.incrementAndGet() <= LIMIT / 1000) {
            run.execute(1000);
          }
        });
    assertTrue(calls.get() > LIMIT / 1000 * 0.9, calls::toString);
  }

  @Test
  void creditFromBeforeAResetIsNeitherKeptNorTakenAgain() {
    open(limited());
    Value run = eval(LOOP);
    for (int i = 0; i < 200; i++) {
      assertEquals(LIMIT / 100 * 99, run.execute(LIMIT / 100 * 99).asInt());
      context().resetLimits();
    }
    run.execute(1);
    context().resetLimits();
    assertStops(run, LIMIT + 1);
  }

  @Test
  void idleThreadsHoldLittleOfANewLimit() throws Exception {
    open(limited().allowCreateThread(true));
    Value run = eval("(import (srfi 18)) " + LOOP);
    List<ExecutorService> threads =
        Stream.generate(Executors::newSingleThreadExecutor).limit(16).toList();
    for (ExecutorService thread : threads) {
      thread.submit(() -> run.execute(LIMIT / 2)).get();
      context().resetLimits();
    }
    for (ExecutorService thread : threads) {
      thread.submit(() -> run.execute(1)).get();
      thread.close();
    }
    assertEquals(LIMIT / 100 * 95, run.execute(LIMIT / 100 * 95).asInt());
  }

  /** Paying allocates, so this shows that each call does not start to pay in small steps. */
  @Test
  void payingForShortCallsAllocatesLittle() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    open(limited());
    Value run = eval(LOOP);
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 500; i++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      run.execute(1000);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertTrue(least < 5_000, least + " bytes");
  }

  @Test
  void codeThatWasCompiledWithoutALimitCountsUnderOne() {
    Source source = Source.create("scheme", LOOP);
    try (Engine engine = Engine.create("scheme")) {
      for (int i = 0; i < 4; i++) {
        open(builder().engine(engine)).eval(source).execute(100_000);
      }
      assertStops(open(limited().engine(engine)).eval(source), LIMIT + 1);
      close();
    }
  }

  @Test
  void aToolThatComesLaterSeesTheStatements() {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    open(limited().option("log.scheme.bytecode.level", "FINE").logHandler(log));
    Value run = eval(LOOP);
    for (int i = 0; i < 1000; i++) {
      run.execute(10);
    }
    assertTrue(log.toString(UTF_8).contains("compiled: "), () -> log.toString(UTF_8));
    AtomicInteger seen = new AtomicInteger();
    ExecutionListener.newBuilder()
        .statements(true)
        .onEnter(_ -> seen.incrementAndGet())
        .attach(context().getEngine());
    run.execute(10);
    seen.set(0);
    run.execute(10_000);
    assertTrue(seen.get() >= 20_000, seen::toString);
  }
}
