package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OsLibraryTest {
  private static final String PROLOGUE =
      """
      (import (scheme base) (scheme file) (tagalong os))
      (define-syntax failure
        (syntax-rules () ((_ form) (guard (e ((file-error? e) (error-object-message e))) form))))
      """;

  private static Context.Builder trusting() {
    return Context.newBuilder("scheme").allowIO(IOAccess.ALL).allowCreateProcess(true);
  }

  private static String run(Context.Builder builder, String program) {
    try (Context context = builder.build()) {
      return context.eval("scheme", PROLOGUE + program).toString();
    }
  }

  @Test
  void directoriesAreMadeAndListed(@TempDir Path directory) {
    assertEquals(
        "((\"a\" \"b\") #t #f \"cannot list d/a: not a directory\")",
        run(
            trusting().currentWorkingDirectory(directory),
            """
            (create-directory "d/b/c")
            (create-directory "d/b")
            (close-port (open-output-file "d/a"))
            (list (directory-files "d") (file-directory? "d/b/c") (file-directory? "d/a")
                  (failure (directory-files "d/a")))
            """));
  }

  @Test
  void oneThreadWritesToAProcessWhileAnotherReads() {
    assertEquals(
        "50000",
        run(
            trusting().allowCreateThread(true),
            """
            (import (srfi 18))
            (define cat (start-process "cat"))
            (define (feed)
              (do ((i 0 (+ i 1))) ((= i 50000) (process-wait cat))
                (write-string (string-append (number->string i) "\\n") (process-stdin cat))))
            (thread-start! (make-thread feed))
            (do ((i 0 (+ i 1))) ((not (equal? (read-line (process-stdout cat)) (number->string i))) i))
            """));
  }

  @Test
  void nothingIsAllowedByDefault() {
    assertEquals(
        "(\"cannot list .: the host does not allow access to this file\""
            + " \"cannot run true: the host does not allow subprocesses\")",
        run(
            Context.newBuilder("scheme"),
            "(list (failure (directory-files \".\")) (failure (start-process \"true\")))"));
  }

  @Test
  void argumentsPassThroughNoShell() {
    assertEquals(
        "(\"$HOME; * a  b\" 0 \"cannot run absent-program: no such file or directory\")",
        run(
            trusting(),
            """
            (define p (start-process "echo" "$HOME;" "*" "a  b"))
            (list (read-line (process-stdout p)) (process-wait p)
                  (failure (start-process "absent-program")))
            """));
  }

  @Test
  void aFilterAnswersEachLineAndTakesMoreThanAPipeHolds() {
    assertEquals(
        "(\"first\" 1000000 0)",
        run(
            trusting(),
            """
            (define p (start-process "cat"))
            (write-string "first\\n" (process-stdin p))
            (define first (read-line (process-stdout p)))
            (write-string (make-string 1000000 #\\a) (process-stdin p))
            (close-port (process-stdin p))
            (list first (string-length (read-line (process-stdout p))) (process-wait p))
            """));
  }

  @Test
  void aLongOutputWaitsToBeReadByAnyThread() throws InterruptedException {
    try (Context context = trusting().build()) {
      context.eval("scheme", PROLOGUE + "(define p (start-process \"cat\"))");
      String echo = "(write-char #\\a (process-stdin p)) (read-char (process-stdout p))";
      Thread.ofPlatform().start(() -> context.eval("scheme", echo)).join();
      String rest =
          """
          (write-string (make-string 1000000 #\\a) (process-stdin p))
          (let ((status (process-wait p)))
            (list status (string-length (read-line (process-stdout p)))))
          """;
      assertEquals("(0 1000000)", context.eval("scheme", rest).toString());
    }
  }

  @Test
  void aProgramThatStopsReadingStillAnswers() {
    assertEquals(
        "(\"write-string: cannot write to head: it no longer reads its input\" \"y\" 0)",
        run(
            trusting(),
            """
            (define p (start-process "head" "-n" "1"))
            (define refusal (failure (do () (#f) (write-string "y\\n" (process-stdin p)))))
            (write-string "y\\n" (process-stdin p))
            (define line (read-line (process-stdout p)))
            (write-string "y\\n" (process-stdin p))
            (list refusal line (process-wait p))
            """));
  }

  @Test
  void errorsAndTheStatusComeBack() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String program = "(process-wait (start-process \"sh\" \"-c\" \"echo bad >&2; exit 3\"))";
    assertEquals("3", run(trusting().err(err), program));
    assertTrue(err.toString(StandardCharsets.UTF_8).endsWith("bad\n"));
  }

  @Test
  void aProcessEndsWithItsContext() {
    String program =
        """
        (define p (start-process "sh" "-c" "echo $$; exec sleep 600"))
        (string->number (read-line (process-stdout p)))
        """;
    assertFalse(ProcessHandle.of(Long.parseLong(run(trusting(), program))).isPresent());
  }

  @Test
  void killingDoesNotWaitForTheProgramsChildren() {
    String program =
        """
        (define p (start-process "sh" "-c" "sleep 60 & echo $!; wait"))
        (define child (string->number (read-line (process-stdout p))))
        (process-kill p)
        (process-wait p)
        child
        """;
    ProcessHandle child = ProcessHandle.of(Long.parseLong(run(trusting(), program))).orElseThrow();
    assertTrue(child.destroy());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(process-wait p)",
        "(read-line (process-stdout p))",
        "(let ((text (make-string 100000))) (do () (#f) (write-string text (process-stdin p))))"
      })
  void waitingCanBeInterrupted(String wait) throws Exception {
    try (Context context = trusting().build()) {
      context.eval("scheme", PROLOGUE + "(define p (start-process \"sleep\" \"600\"))");
      Value waiter = context.eval("scheme", "(lambda (announce) (announce) " + wait + ")");
      for (boolean byThread : new boolean[] {false, true}) {
        CountDownLatch started = new CountDownLatch(1);
        ProxyExecutable announce =
            _ -> {
              started.countDown();
              return true;
            };
        FutureTask<PolyglotException> outcome =
            new FutureTask<>(
                () -> assertThrows(PolyglotException.class, () -> waiter.execute(announce)));
        Thread runner = Thread.ofPlatform().daemon().start(outcome);
        started.await();
        Thread.sleep(200);
        if (byThread) {
          runner.interrupt();
        } else {
          context.interrupt(Duration.ofMinutes(1));
        }
        assertTrue(outcome.get(1, TimeUnit.MINUTES).isInterrupted());
      }
      assertEquals(137, context.eval("scheme", "(process-kill p) (process-wait p)").asInt());
    }
  }
}
