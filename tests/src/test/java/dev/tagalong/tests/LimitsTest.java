package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What programs can and cannot do to a bounded heap. */
class LimitsTest {
  private static Tagalong.Result run(String heap, String program) {
    ProcessBuilder command = Tagalong.command("-e", program);
    command.environment().put("TAGALONG_JAVA_OPTS", "-Xmx" + heap);
    return Tagalong.run(command, "");
  }

  @Test
  void recursionIsBoundedOnlyByTheHeap() {
    String program =
        "(define (depth n) (if (= n 0) 0 (+ n (depth (- n 1))))) (display (depth 10000000))";
    assertEquals(new Tagalong.Result(0, "50000005000000", ""), run("1g", program));
  }

  @Test
  void tailCallsRunInConstantSpace() {
    String program =
        """
        (define (a n) (if (= n 0) 'done (call/cc (lambda (k) (b (- n 1))))))
        (define (b n) (call-with-values (lambda () n) c))
        (define (c n) (apply (vector-ref (vector a) 0) (list n)))
        (define (count-from n) (cons n (delay (count-from (+ n 1)))))
        (define (drop stream n) (if (= n 0) (car stream) (drop (force (cdr stream)) (- n 1))))
        (define (chain n) (delay-force (if (= n 0) (delay 0) (chain (- n 1)))))
        (display (list (a 5000000) (drop (count-from 0) 5000000) (force (chain 5000000))))
        """;
    assertEquals(new Tagalong.Result(0, "(done 5000000 0)", ""), run("96m", program));
  }

  @Test
  void callsOfEvalThatHaveEndedDoNotCountAsRecursion() {
    String program =
        """
        (define (tail n) (if (= n 0) 0 (eval (list 'tail (- n 1)))))
        (define (deep n) (if (= n 0) 0 (+ 1 (eval (list 'deep (- n 1))))))
        (do ((i 0 (+ i 1))) ((= i 5000)) (guard (e (#t e)) (eval '(car 0))))
        (display (list (tail 5000) (deep 2000) (deep 2000) (deep 2000)))
        """;
    assertEquals(new Tagalong.Result(0, "(0 2000 2000 2000)", ""), run("64m", program));
  }

  /** Small objects keep the collector busy for minutes before it gives up by itself. */
  @Test
  void aHeapFullOfPairsIsACatchableError() {
    String program =
        "(display (guard (e (#t (error-object-message e))) (let grow ((xs 0)) (grow (cons xs xs)))))";
    Tagalong.Result result = run("640m", program);
    assertEquals(0, result.status(), result.err());
    assertTrue(result.out().startsWith("out of memory"), result.out());
  }

  @Test
  void aFullHeapIsAnErrorOfTheThreadThatFillsIt() {
    String program =
        """
        (import (scheme base) (scheme write) (srfi 18))
        (define (fill) (guard (e (#t 'caught)) (let grow ((xs 0)) (grow (make-vector 10 xs)))))
        (display (thread-join! (thread-start! (make-thread fill))))
        """;
    Tagalong.Result result = run("256m", program);
    assertEquals("caught", result.out(), result.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "never"})
  void aHandlerRunsThoughTheHeapFillsAtOnceAndStaysFull(String bytecode) {
    String program =
        """
        (define kept '())
        (display (guard (e (#t (set! kept '()) 'caught))
                   (let grow () (set! kept (cons (make-vector 100000 0.5) kept)) (grow))))
        """;
    ProcessBuilder command = Tagalong.command("--scheme.bytecode=" + bytecode, "-e", program);
    command.environment().put("TAGALONG_JAVA_OPTS", "-Xmx64m");
    assertEquals(new Tagalong.Result(0, "caught", ""), Tagalong.run(command, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (define (f n) (+ n (f n))) (f 1)                    | recursion too deep
      (let grow ((xs (list))) (grow (cons (make-vector 99) xs))) | out of memory
      (define (f) (+ 1 (eval (list (quote f))))) (f)      | nested calls of eval
      (define c (quote (+ 1 (eval c)))) (eval c)          | nested calls of eval
      (define (f) (guard (e (#f e)) (eval (quote (f))))) (f) | nested calls of eval
      (make-vector 100000000)                             | too large for the heap
      """)
  void excessEndsInAClearError(String program, String cause) {
    Tagalong.Result result = run("256m", "(display \"before\") " + program);
    assertEquals("before", result.out());
    assertTrue(result.status() != 0 && result.err().contains(cause), result.err());
    assertFalse(result.err().contains("java."), result.err());
  }
}
