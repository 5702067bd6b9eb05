package dev.tagalong.tests.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How threads meet the host: its permission, its own threads, and its ways to stop them. */
@Timeout(300)
class ThreadsTest extends WithContext {
  private static final Duration UNTIL_HUNG = Duration.ofMinutes(2);

  /** Leaves one thread in a loop and one asleep. Each has called {@code started}. */
  private static final String BUSY =
      """
      (import (srfi 18))
      (define (spawn thunk) (thread-start! (make-thread (lambda () (started) (thunk)))))
      (define looping (spawn (lambda () (let loop () (loop)))))
      (define sleeping (spawn (lambda () (thread-sleep! 1e6))))
      """;

  private final BlockingQueue<Thread> started = new LinkedBlockingQueue<>();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private void openThreaded(Context.Builder builder) {
    open(builder.allowCreateThread(true).err(err));
    define("started", (ProxyExecutable) _ -> started.add(Thread.currentThread()));
  }

  private List<Thread> startBusyThreads() throws InterruptedException {
    openThreaded(builder());
    eval(BUSY);
    return List.of(started.take(), started.take());
  }

  private void assertEnd(List<Thread> threads) throws InterruptedException {
    for (Thread thread : threads) {
      assertTrue(thread.join(UNTIL_HUNG));
    }
    assertEquals("", err.toString(UTF_8));
  }

  @Test
  void threadsNeedThePermission() {
    eval("(import (srfi 18) (tagalong parallel))");
    assertFails("allowCreateThread", "(thread-start! (make-thread list))");
    assertFails("allowCreateThread", "(parallel-map - '(1 2))");
    assertWrites("#t", "(mutex-lock! (make-mutex))");
  }

  /** The procedure is hot first, so that its code takes the only machine for granted. */
  @ParameterizedTest
  @ValueSource(strings = {"hot", "never"})
  void javaThreadsCallOneProcedureAtOnce(String bytecode) throws Exception {
    open(builder().option("scheme.bytecode", bytecode));
    Value work =
        eval(
            """
            (define step (make-parameter 0))
            (define (sum n) (if (= n 0) (call/cc (lambda (k) (k 0))) (+ (step) (sum (- n 1)))))
            (lambda (by) (parameterize ((step by)) (guard (e (#t e)) (raise (sum 3000)))))
            """);
    for (int i = 0; i < 20; i++) {
      assertEquals(3000, work.execute(1).asInt());
    }
    List<Future<Double>> sums = new ArrayList<>();
    try (ExecutorService pool = Executors.newFixedThreadPool(4)) {
      for (int i = 0; i < 400; i++) {
        double by = i + 0.5;
        sums.add(pool.submit(() -> work.execute(by).asDouble()));
      }
    }
    for (int i = 0; i < sums.size(); i++) {
      assertEquals(3000 * (i + 0.5), sums.get(i).get());
    }
  }

  @Test
  void aJavaThreadRunsAProcedureWhileSchemeWaits() {
    open(builder().allowAllAccess(true));
    assertWrites(
        "42",
        """
        (import (tagalong host))
        (define result #f)
        (define thread (host-new (host-type "java.lang.Thread") (lambda () (set! result 42))))
        (host-invoke thread 'start)
        (host-invoke thread 'join)
        result
        """);
  }

  @Test
  void closingEndsThreads() throws Exception {
    List<Thread> threads = startBusyThreads();
    context().close();
    assertEnd(threads);
  }

  @Test
  void cancellingEndsThreads() throws Exception {
    List<Thread> threads = startBusyThreads();
    context().close(true);
    assertEnd(threads);
  }

  @Test
  void anInterruptOfTheContextEndsThreads() throws Exception {
    List<Thread> threads = startBusyThreads();
    context().interrupt(UNTIL_HUNG);
    assertEnd(threads);
    assertWrites("1", "(thread-join! (spawn (lambda () 1)))");
  }

  @Test
  void anInterruptOfTheWaitingJavaThreadEndsThreads() throws Exception {
    List<Thread> threads = startBusyThreads();
    FutureTask<PolyglotException> waiting =
        new FutureTask<>(
            () ->
                assertThrows(
                    PolyglotException.class, () -> eval("(started) (thread-join! looping)")));
    Thread.ofPlatform().start(waiting);
    started.take().interrupt();
    assertTrue(waiting.get().isInterrupted());
    assertEnd(threads);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(exit 3)",
        "(spawn (lambda () (exit 3))) (let loop () (loop))",
        "(thread-join! (spawn (lambda () (exit 3))))"
      })
  void anExitInAnyThreadEndsAll(String code) throws Exception {
    List<Thread> threads = startBusyThreads();
    PolyglotException exit = assertThrows(PolyglotException.class, () -> eval(code));
    assertEquals(3, exit.getExitStatus(), exit::toString);
    assertEnd(threads);
  }

  @Test
  void aFutureThatComesRightAfterAStopRunsUntouched() throws Exception {
    openThreaded(builder());
    eval("(import (tagalong parallel))");
    for (int i = 0; i < 200; i++) {
      eval("(future (started))");
      started.take();
      assertThrows(PolyglotException.class, () -> eval("(exit 3)"));
    }
  }

  /** The pool waits at the start of the chain, while the toucher comes from its end. */
  @Test
  void aLongChainOfFuturesDoesNotExhaustTheStack() {
    openThreaded(builder());
    assertWrites(
        "20000",
        """
        (import (srfi 18) (tagalong parallel))
        (do ((i 0 (+ i 1)) (last (future (thread-sleep! 2) 0) (future (+ 1 (touch last)))))
            ((= i 20000) (touch last)))
        """);
  }

  /** Like {@code System.in}, the stream ignores interrupts. */
  @Test
  void aThreadThatWaitsForInputCanBeStopped() throws Exception {
    Semaphore typed = new Semaphore(0);
    InputStream keys =
        new ByteArrayInputStream("line\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] bytes, int at, int most) {
            started.add(Thread.currentThread());
            typed.acquireUninterruptibly();
            return super.read(bytes, at, most);
          }

          @Override
          public int available() {
            return 0;
          }
        };
    openThreaded(builder().in(keys));
    eval("(import (srfi 18)) (define reader (thread-start! (make-thread read-line)))");
    started.take();
    eval("(thread-terminate! reader)");
    typed.release();
    assertWrites("\"line\"", "(read-line)");
    eval("(thread-start! (make-thread read-line))");
    started.take();
    context().close();
    typed.release();
  }

  @Test
  void aStatementLimitCountsEveryThread() throws Exception {
    openThreaded(
        builder()
            .resourceLimits(ResourceLimits.newBuilder().statementLimit(200_000, null).build()));
    PolyglotException stop =
        assertThrows(PolyglotException.class, () -> eval(BUSY + "(thread-join! sleeping)"));
    assertTrue(stop.isResourceExhausted(), stop::toString);
    assertEnd(List.copyOf(started));
  }

  @Test
  void anErrorReachesItsWaiterWithBothBacktraces() {
    openThreaded(builder().allowExperimentalOptions(true).option("scheme.optimize", "false"));
    String program =
        """
        (import (tagalong parallel))
        (define (inner x) (+ 1 (car x)))
        (define (task) (+ 1 (inner 0)))
        (define (waiter) (+ 1 (touch (future (task)))))
        (waiter)
        """;
    String report =
        assertFails("car: expected a pair", program)
            .getGuestObject()
            .getMember("report")
            .asString();
    assertTrue(report.matches("(?s).*:2:24.*inner.*task.*waiter.*"), report);
    assertEquals(1, report.lines().filter(line -> line.endsWith(":5:1")).count(), report);
  }

  @Test
  void anErrorThatNothingWaitsForIsReportedAtTheEnd() throws Exception {
    openThreaded(builder());
    eval(
        """
        (import (srfi 18))
        (define (failing why) (thread-start! (make-thread (lambda () (started) (error why)))))
        (failing "unheard")
        (guard (e (#t #f)) (thread-join! (failing "joined one")))
        """);
    started.take().join();
    started.take().join();
    context().close();
    assertTrue(err.toString(UTF_8).contains("unheard"), () -> err.toString(UTF_8));
    assertFalse(err.toString(UTF_8).contains("joined one"));
  }
}
