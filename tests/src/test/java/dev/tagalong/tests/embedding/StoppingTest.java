package dev.tagalong.tests.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Interrupts, cancellation and statement limits against every kind of endless loop. */
class StoppingTest extends WithContext {
  private static final Duration UNTIL_HUNG = Duration.ofMinutes(2);

  /** Each runs for {@code n} rounds, or for ever if that is negative. */
  private static final String DEFINITIONS =
      """
      (define (named n) (let loop ((i 0)) (if (eqv? i n) i (loop (+ i 1)))))
      (define (self n) (if (= n 0) n (self (- n 1))))
      (define (ping n) (if (= n 0) n (pong (- n 1))))
      (define (pong n) (ping n))
      (define (reenter n)
        (let ((again (call/cc values)))
          (set! n (- n 1))
          (unless (= n 0) (again again))))
      (define (tree n) (if (= n 0) 1 (+ (tree (- n 1)) (tree (- n 1)))))
      (define ring (let ((l (list 1 2))) (set-cdr! (cdr l) l) l))
      """;

  private static final List<String> COUNTED = List.of("named", "self", "ping", "reenter");

  private Thread runner;
  private boolean stayedInterrupted;

  static Stream<String> loops() {
    return Stream.concat(
        COUNTED.stream().map(name -> "(" + name + " -1)"),
        Stream.of(
            "(do () (#f))",
            "(tree 100)",
            "((call/cc call/cc) (call/cc call/cc))",
            "(let retry () (guard (e (#t (retry))) (named -1)))",
            "(let retry () (guard (e (#t (retry))) (car 0)))",
            "(dynamic-wind list (lambda () (named -1)) (lambda () (named -1)))",
            "(let ((f (lambda (f) (apply f f '())))) (f f))",
            "(define code '(eval code)) (eval code)",
            "(define (p) (delay-force (p))) (force (p))",
            "(eval '(let loop () (loop)))",
            "(for-each values ring)",
            "(apply for-each (list values ring))",
            "(import (srfi 1)) (fold + 0 ring)",
            "(list-tail ring (expt 2 40))",
            "(list-ref ring (expt 2 40))",
            "(write-simple ring)",
            "(display (do ((i 0 (+ i 1)) (tree '() (cons tree tree))) ((= i 100) tree)))",
            "(read-line)",
            "(read)",
            "(import (tagalong host)) (host->list endless)"));
  }

  private static Context.Builder interpreted() {
    InputStream spaces =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }

          /** One at a time, so that a line grows slowly while the test waits. */
          @Override
          public int read(byte[] bytes, int offset, int length) {
            bytes[offset] = ' ';
            return 1;
          }
        };
    return builder()
        .in(spaces)
        .out(OutputStream.nullOutputStream())
        .allowHostAccess(HostAccess.ALL)
        .allowExperimentalOptions(true)
        .option("engine.Compilation", "false");
  }

  private static Context.Builder compiled() {
    return builder()
        .allowExperimentalOptions(true)
        .option("scheme.bytecode", "never")
        .option("engine.BackgroundCompilation", "false")
        .option("engine.MultiTier", "false");
  }

  /** Starts code on another thread, and returns once it has had time to get into its loop. */
  private FutureTask<PolyglotException> start(String code) throws InterruptedException {
    String program = code.contains("(started)") ? code : "(started)" + code;
    CountDownLatch started = new CountDownLatch(1);
    define(
        "started",
        (ProxyExecutable)
            unused -> {
              started.countDown();
              return null;
            });
    FutureTask<PolyglotException> task =
        new FutureTask<>(
            () -> {
              PolyglotException stop = assertThrows(PolyglotException.class, () -> eval(program));
              stayedInterrupted = Thread.interrupted();
              return stop;
            });
    runner = Thread.ofPlatform().daemon().start(task);
    assertTrue(started.await(UNTIL_HUNG.toSeconds(), TimeUnit.SECONDS));
    Thread.sleep(30);
    return task;
  }

  private void assertInterrupted(String code) throws Exception {
    FutureTask<PolyglotException> task = start(code);
    context().interrupt(UNTIL_HUNG);
    assertTrue(task.get().isInterrupted(), code + ": " + task.get());
    assertWrites("3", "(named 3)");
  }

  /** As {@code Future.cancel} and {@code shutdownNow} do. */
  private void assertStopsWithItsThread(String code) throws Exception {
    FutureTask<PolyglotException> task = start(code);
    runner.interrupt();
    assertTrue(task.get(UNTIL_HUNG.toSeconds(), TimeUnit.SECONDS).isInterrupted(), code);
    assertTrue(stayedInterrupted, code);
    assertWrites("3", "(named 3)");
  }

  private void assertCancelled(String code) throws Exception {
    FutureTask<PolyglotException> task = start(code);
    context().close(true);
    assertTrue(task.get().isCancelled(), code + ": " + task.get());
  }

  private void limit(Context.Builder builder, long statements) {
    open(
        builder.resourceLimits(
            ResourceLimits.newBuilder().statementLimit(statements, null).build()));
    eval(DEFINITIONS);
  }

  private void assertLimited(String code) {
    PolyglotException e = assertThrows(PolyglotException.class, () -> eval(code));
    assertTrue(e.isResourceExhausted() && e.isCancelled(), code + ": " + e);
  }

  @ParameterizedTest
  @MethodSource("loops")
  void anInterpretedLoopStops(String loop) throws Exception {
    open(interpreted());
    eval(DEFINITIONS);
    define("endless", Stream.generate(() -> 0).iterator());
    assertInterrupted(loop);
    assertStopsWithItsThread(loop);
    assertCancelled(loop);
    limit(interpreted(), 2_000);
    define("endless", Stream.generate(() -> 0).iterator());
    assertLimited(loop);
  }

  @Test
  void compiledLoopsStop() throws Exception {
    open(compiled());
    eval(DEFINITIONS);
    for (String name : COUNTED) {
      eval("(do ((i 0 (+ i 1))) ((= i 150)) (" + name + " 100))");
      assertInterrupted("(" + name + " -1)");
      assertStopsWithItsThread("(" + name + " -1)");
    }
    assertCancelled("(named -1)");
    for (String name : List.of("named", "ping")) {
      limit(compiled(), 3_000_000);
      assertLimited("(" + name + " -1)");
    }
  }

  /** No method of such a loop jumps back or calls: each only hands over to the next. */
  @Test
  void aLoopThatIsSplitOverSeveralMethodsStops() throws Exception {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    open(builder().option("log.scheme.bytecode.level", "FINE").logHandler(log));
    eval(DEFINITIONS);
    eval(
        """
        (define (long n v)
          (let loop ((i 0))
            %s
            (if (eqv? i n) i (loop (+ i 1)))))
        (do ((i 0 (+ i 1))) ((= i 2000)) (long 20 (vector 0 1)))
        """
            .formatted("(vector-set! v 0 (- (vector-ref v 1) (vector-ref v 0)))".repeat(150)));
    String warm = log.toString(UTF_8);
    assertTrue(warm.contains("compiled: the rest of long"), warm);
    assertInterrupted("(long -1 (vector 0 1))");
    assertStopsWithItsThread("(long -1 (vector 0 1))");
    assertCancelled("(long -1 (vector 0 1))");
    assertEquals(warm, log.toString(UTF_8), "no part was still interpreted, and so polled");
  }

  @Test
  void aWaitForInputStops() throws Exception {
    open(builder().in(new PipedInputStream(new PipedOutputStream())));
    eval(DEFINITIONS);
    String reader = "(let retry () (guard (e (#t (retry))) (read-line)))";
    assertInterrupted(reader);
    assertStopsWithItsThread(reader);
  }

  /** This stream clears the flag and sets it again, as a thread does that waits for a lock. */
  @RepeatedTest(8)
  void anInterruptIsNotLostWhileItsFlagIsClearForAMoment() throws Exception {
    InputStream flickering =
        new InputStream() {
          @Override
          public int read() {
            long end = System.nanoTime() + Duration.ofMillis(200).toNanos();
            while (System.nanoTime() < end) {
              if (Thread.interrupted()) {
                Thread.currentThread().interrupt();
              }
            }
            return ' ';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            bytes[offset] = (byte) read();
            return 1;
          }
        };
    open(builder().in(flickering));
    eval(DEFINITIONS);
    assertStopsWithItsThread("(read-line)");
  }

  @Test
  void aRunawayMacroStops() throws Exception {
    open(interpreted());
    eval(DEFINITIONS + "(define-syntax m (syntax-rules () ((_) (m))))");
    assertInterrupted("(let retry () (guard (e (#t (retry))) (eval '(m))))");
    assertFails("without end", "(m)");
  }

  @Test
  void anInterruptRestoresParameters() throws Exception {
    eval(DEFINITIONS + "(define p (make-parameter 1))");
    assertInterrupted("(parameterize ((p 2)) (started) (named -1))");
    assertWrites("1", "(p)");
  }

  @Test
  void continuationsAndDeepRecursionWorkUnderALimit() {
    limit(interpreted(), 1_000_000);
    String program =
        """
        (define (deep n) (if (= n 0) 0 (+ 1 (deep (- n 1)))))
        (do ((i 0 (+ i 1)) (sum 0 (+ sum (deep 20000) (call/cc (lambda (k) (set! ring k) i)))))
            ((= i 3) (reenter 10) sum))
        """;
    assertEquals(60_003, eval(program).asInt());
    assertLimited("(deep -1)");
  }

  @Test
  void theReportOfHugelyNestedErrorsEnds() {
    assertFails(
        "inner",
        "(do ((i 0 (+ i 1)) (e 0 (guard (x (#t x)) (error \"inner\" e e)))) ((= i 60) (raise e)))");
  }
}
