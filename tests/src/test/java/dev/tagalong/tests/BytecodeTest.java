package dev.tagalong.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which code becomes bytecode, and that it then does just what its nodes do. */
class BytecodeTest {
  private static final String FIB =
      "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))";

  private record Outcome(String transcript, List<String> decisions) {}

  /** Runs a program with the default tiers, and checks that the interpreter prints the same. */
  private static Outcome run(String program) {
    Source source = Source.create("scheme", program);
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    String transcript =
        InProcess.transcript(
            InProcess.builder("self1", "all")
                .option("engine.Compilation", "false")
                .option("log.scheme.bytecode.level", "FINE")
                .logHandler(log),
            source);
    assertEquals(transcript("self1", InProcess.INTERPRETED, source), transcript);
    return new Outcome(
        transcript,
        log.toString(UTF_8).lines().map(line -> line.replaceFirst(".*FINE: ", "")).toList());
  }

  private static String transcript(String floats, Map<String, String> tier, Source source) {
    return InProcess.transcript(InProcess.builder(floats, "all").options(tier), source);
  }

  static List<String> layouts() {
    return InProcess.LAYOUTS;
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void builtinsInLineAgreeWithTheirNodes(String floats) {
    Source program = InProcess.source(InProcess.SCHEME.resolve("compiled/operations.scm"));
    List<String> expected = transcript(floats, InProcess.INTERPRETED, program).lines().toList();
    List<String> actual = transcript(floats, InProcess.AS_BYTECODE, program).lines().toList();
    assertEquals("done", expected.getLast());
    for (int i = 0; i < expected.size(); i++) {
      assertEquals(expected.get(i), actual.get(i));
    }
  }

  @Test
  void hotCodeBecomesBytecode() {
    assertEquals(new Outcome("6765", List.of("compiled: fib")), run(FIB + "(display (fib 20))"));
    assertEquals(new Outcome("5", List.of()), run(FIB + "(display (fib 5))"));
  }

  /** The JVM's own checks stand in for these guards, and must not repeat or lose the effects. */
  @ParameterizedTest
  @ValueSource(
      strings = {"(vector 1. 2.) 2", "(vector 1. 2.) -1", "(vector 1 2) 0", "'() 0", "1 0"})
  void aCheckThatFailsBetweenEffectsIsAMiss(String arguments) {
    Outcome outcome =
        run(
            """
            (define steps 0)
            (define (double! v i)
              (set! steps (+ steps 1))
              (let ((x (vector-ref v i)))
                (set! steps (+ steps 1))
                (vector-set! v (+ i 1) (* 2 x))
                x))
            (set! double! double!)
            (do ((n 0 (+ n 1))) ((= n 1000)) (double! (vector 1. 2.) 0))
            (do ((n 0 (+ n 1))) ((= n 300))
              (guard (e (#t (display (error-object-message e)))) (display (double! %s)))
              (guard (e (#t (display steps))) (double! (vector 1. 2.) 1)))
            """
                .formatted(arguments));
    assertTrue(outcome.decisions().contains("compiled: double!"), outcome.decisions()::toString);
  }

  @Test
  void aProcedureThatOnlyEscapesGetsHotByItsLoops() {
    Outcome outcome =
        run(
            """
            (define (search return) (do ((i 0 (+ i 1))) (#f) (when (= i 300) (return i))))
            (set! search search)
            (do ((n 0 (+ n 1))) ((= n 20)) (call/cc search))
            """);
    assertTrue(outcome.decisions().contains("compiled: search"), outcome.toString());
  }

  @ParameterizedTest
  @ValueSource(
      longs = {(1 << 30) - 1, 1 << 30, -(1 << 30), -(1 << 30) - 1, 1L << 31, 3L << 30, 1L << 32})
  void anArgumentThatWasAlwaysSmallMayBeLarge(long large) {
    Outcome outcome =
        run(
            """
            (define (twice n) (if (eqv? n 7) (+ 1 (twice 0)) (+ n n)))
            (define (first items) (+ 1 (twice (car items))))
            (set! first first)
            (do ((n 0 (+ n 1))) ((= n 1000)) (first (list n)))
            (display (first '(%d)))
            """
                .formatted(large));
    assertEquals(Long.toString(2 * large + 1), outcome.transcript());
  }

  /** The optimizer removes the call that tied it to a procedure which does capture something. */
  @Test
  void aLocalProcedureThatCapturesOnlyItselfStillGetsItsClosure() {
    Outcome outcome =
        run(
            """
            (define (run port)
              (define (sum n) (when #f (show 1)) (if (= n 0) 0 (+ n (sum (- n 1)))))
              (define (show n) (when (> n 0) (show (- n 1)) (write (sum n) port)))
              (show 2)
              (sum 2000))
            (display (run (current-output-port)))
            """);
    assertEquals("132001000", outcome.transcript());
  }

  @Test
  void floatCodeBecomesBytecodeToo() {
    Outcome outcome =
        run(
            """
            (define (halve x n) (if (= n 0) x (+ 1. (halve (/ x 2.) (- n 1)))))
            (define (repeat n) (if (= n 0) '() (cons (halve 8. 2) (repeat (- n 1)))))
            (display (length (append (repeat 100) (repeat 100) (repeat 100))))
            """);
    assertEquals(List.of("compiled: halve", "compiled: repeat"), outcome.decisions());
  }

  @Test
  void aLoopThatTurnsToFloatsIsCompiledAgainAsItRuns() {
    Outcome outcome =
        run(
            "(do ((i 0 (+ i 1)) (sum 0 (+ sum (if (< i 9000) 1 .5)))) ((= i 2000000) (write sum)))");
    assertEquals(
        new Outcome(
            "1004500.0",
            List.of("compiled: a loop of top level", "compiled again: a loop of top level")),
        outcome);
  }

  @Test
  void aReplacedLoopCanBeLeftAndReentered() {
    Outcome outcome =
        run(
            """
            (define again #f)
            (define rounds 0)
            (define (mark! k) (set! again k))
            (let outer ((row 0) (total 0))
              (if (= row 400)
                  (begin (write total) (newline))
                  (let inner ((i 0) (total total))
                    (when (and (= row 350) (= i 2500)) (call/cc mark!))
                    (if (= i 3000) (outer (+ row 1) total) (inner (+ i 1) (+ total rounds 1))))))
            (set! rounds (+ rounds 1))
            (when (< rounds 3) (again #f))
            """);
    assertEquals("1200000\n1347500\n1495000\n", outcome.transcript());
    assertTrue(outcome.decisions().contains("compiled: a loop of top level"), outcome.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(car n)", "(error \"boom\" n)", "(string-copy \"\" 1)", "(n)", "(inner)"})
  void backtracesPassThroughEveryTier(String mistake) {
    Outcome outcome =
        run(
            """
            (define (inner n) (if (< n 0) (list %s) n))
            (define (scaled n) (+ (sqrt (inexact (abs n))) (indirectly inner n)))
            (define (indirectly f n) (+ 1 (f n)))
            (define (outer n) (list (indirectly scaled n)))
            (define (start n) (list (outer n)))
            (for-each (lambda (f) (indirectly f 1)) (list + - * abs))
            (for-each outer (make-list 1000 1))
            (set! inner inner) (set! scaled scaled) (set! indirectly indirectly) (set! outer outer)
            (start -1)
            """
                .formatted(mistake));
    assertTrue(outcome.transcript().contains("in start, called from"), outcome.transcript());
    assertTrue(
        outcome.decisions().containsAll(List.of("compiled: inner", "compiled: scaled")),
        outcome.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(vector-ref v 5)", "(begin (set! step .5) (if (< sum 2e4) 0 (car v)))"})
  void aChangeOfTierKeepsTheTailCallsInABacktrace(String mistake) {
    Outcome outcome =
        run(
            """
            (define step 1)
            (define (nest v)
              (do ((i 0 (+ i 1))) (#f)
                (do ((j 0 (+ j 1)) (sum 0 (+ sum step))) ((= j (* i 500)))
                  (when (> i 99) %s))))
            (define (start v) (nest v))
            (set! nest nest) (set! start start)
            (start (vector))
            """
                .formatted(mistake));
    assertTrue(outcome.transcript().contains("in start, called from"), outcome.transcript());
    assertTrue(outcome.decisions().contains("compiled: a loop of nest"), outcome.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(do ((i 0 (+ i 1))) ((= i 9000)) (long #(1.) 1))", "(long #(1.) 9000)"})
  void aProcedureTooLongForOneMethodIsSplit(String calls) {
    String steps =
        "(set! sum (+ sum (vector-ref v 0))) (when (> sum 1e9) (set! sum 0))".repeat(500);
    Outcome outcome =
        run(
            """
            (define total 0)
            (define (long v n)
              (do ((i 0 (+ i 1)) (sum 0. sum)) ((= i n) (set! total (+ total sum))) %s))
            %s (write total)
            """
                .formatted(steps, calls));
    assertEquals("4500000.0", outcome.transcript());
    assertTrue(outcome.decisions().size() > 2, outcome.toString());
    assertTrue(
        outcome.decisions().stream().allMatch(line -> line.startsWith("compiled")),
        outcome.toString());
  }

  @Test
  void aColdArmIsLeftOutOfALongProcedureUntilItIsTaken() {
    String arm = "(begin %s sum)".formatted("(set! sum (+ sum (vector-ref v 0)))".repeat(60));
    String program =
        """
        (define (long v cold?) (let ((sum 0)) (if cold? %s (+ sum 1))))
        (define (repeat n cold?) (if (= n 0) 0 (+ (long #(1) cold?) (repeat (- n 1) cold?))))
        (write (+ (repeat 200 #f) (repeat 200 #f) (repeat %%d #t)))
        """
            .formatted(arm);
    Outcome rarely = run(program.formatted(10));
    assertEquals("1000", rarely.transcript());
    assertFalse(rarely.decisions().contains("compiled again: long"), rarely.toString());
    Outcome often = run(program.formatted(1000));
    assertEquals("60400", often.transcript());
    assertEquals(1, Collections.frequency(often.decisions(), "compiled again: long"));
  }

  /** Deep recursion puts off a call, with its arguments. */
  @ParameterizedTest
  @MethodSource("layouts")
  void rawArgumentsOfARecursiveCallSurviveBeingPutOff(String floats) {
    Source program =
        Source.create(
            "scheme",
            """
            (define (climb x top) (if (< x top) (max (climb (* x 1.01) top) x) x))
            (define (mix x n) (if (= n 0) (list x) (cons 0 (mix (if (< n 9) 'other (- x)) (- n 1)))))
            (write (list (climb 1e-320 1e300)  (list-tail (mix 0. 9000) 9000)))
            """);
    String expected = transcript(floats, InProcess.INTERPRETED, program);
    assertTrue(expected.endsWith("e+300 (other))"), expected);
    assertEquals(expected, transcript(floats, Map.of("scheme.bytecode", "hot"), program));
  }

  /**
   * Each pair of kinds gets a new site, which is compiled for the first and then meets the other.
   */
  @ParameterizedTest
  @ValueSource(strings = {"self1", "wide", "jvm", "jvm-arrays"})
  void aSiteCompiledForOneKindOfVectorTakesEveryOther(String floats) {
    List<String> kinds =
        List.of(
            "(vector 1. 2.) .5",
            "(vector 1 2) 3",
            "(vector 1 2) .5",
            "(vector 1. 2.) 3",
            "(vector 'a 2) (expt 2 62)",
            "(vector 'a 2.) '()",
            "(let ((v (make-vector 2 0))) (vector-set! v 0 1.) v) .5",
            "(let ((v (make-vector 2 #f))) (vector-set! v 0 'a) v) #f",
            "(let ((v (make-vector 2 0))) (vector-set! v 0 'a) v) 0.",
            "(vector 1.) .5");
    StringBuilder program = new StringBuilder();
    for (String first : kinds) {
      for (String second : kinds) {
        program.append(
            """
            (let ((swap! (car (list (lambda (v x)
                                      (let ((old (vector-ref v 1)))
                                        (vector-set! v 1 x)
                                        (list old (vector-ref v 1) v)))))))
              (do ((i 0 (+ i 1))) ((= i 500)) (guard (e (#t e)) (swap! %s)))
              (write (guard (e (#t (error-object-message e))) (swap! %s))))
            """
                .formatted(first, second));
      }
    }
    Source source = Source.create("scheme", program);
    String expected = transcript("self1", InProcess.INTERPRETED, source);
    assertTrue(expected.startsWith("(2.0 0.5 #(1.0 0.5))(2 3 #(1 3))"), expected);
    assertEquals(expected, transcript(floats, Map.of("scheme.bytecode", "hot"), source));
  }

  @Test
  void aFloatKeepsNoOriginFromAnArmThatHasEnded() {
    Outcome outcome =
        run(
            """
            (define (f x c d e)
              (if e
                  (let ((y 0.) (u #t) (z 'a) (sum 0.))
                    (set! y x)
                    (when c
                      (if d (begin (set! u x) (set! z u)) (set! z x))
                      (set! sum (+ z 1.)))
                    (cons y sum))
                  x))
            (set! f f)
            (do ((i 0 (+ i 1))) ((= i 2000)) (f 'q #f #f #f) (write (f 1.5 (odd? i) (= 0 (modulo i 3)) #t)))
            """);
    assertTrue(outcome.decisions().contains("compiled: f"), outcome.toString());
  }

  /** Code that missed again once it was written anew would never stop being compiled. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(let loop ((s 0) (i 0)) (if (= i 4) s (loop (same (if (= i 3) x (+ s 1.5))) (same (+ i 1))))) | 2. | 'done",
        "(flcopysign x 1.) | 2. | 1/3",
        "(list (* x 2.)) | 2. | 1e300",
        "(vector-ref (vector x x) 1) | 2. | 'other",
        "(call/cc (lambda (k) (list (same (if x (k 1) 2))))) | #f | #t",
        "(* x x) | 3 | 3000000000"
      })
  void aMissTeachesTheProfile(String scene) {
    String program =
        """
        (import (scheme base) (scheme write) (srfi 144))
        (define (same x) x)
        (define (f x) %s)
        (set! same same)
        (set! f f)
        (do ((i 0 (+ i 1))) ((= i 40000)) (f (if (< i 1000) %s %s)))
        """;
    List<String> decisions = run(program.formatted((Object[]) scene.split(" \\| "))).decisions();
    assertTrue(decisions.contains("compiled: f"), decisions.toString());
    assertTrue(Collections.frequency(decisions, "compiled again: f") <= 3, decisions.toString());
  }

  @Test
  void aFewMissesAreEnoughIfEachLeavesTheNodesALongLoop() {
    String program =
        """
        (define (f x) (do ((i 0 (+ i 1)) (sum 0 (+ sum x))) ((= i 1500) sum)))
        (set! f f)
        (do ((i 0 (+ i 1))) ((= i 20)) (f (if (< i 10) 1 1/2)))
        """;
    List<String> decisions = run(program).decisions();
    assertEquals(1, Collections.frequency(decisions, "compiled again: f"), decisions.toString());
  }

  @Test
  void aKnownCalleeThatHasNeverRunIsNotTakenForTheUsualOne() {
    Outcome outcome =
        run(
            """
            (define kk #f)
            (define (a x) (if (< x 0) (* 2 (a (+ x 1))) (+ x 1)))
            (define (b x) (if (< x 0) (* 3 (b (+ x 1))) (+ x 1000)))
            (define (work) (call/cc (lambda (k) (set! kk k) (if (pair? kk) (work) 0))))
            (define (h c go)
              (let ((p (if c (begin (work) b) a)))
                (if go (+ 1 (p 1)) 0)))
            (define hs (vector h))
            (define (run c go n) (do ((i 0 (+ i 1))) ((= i n)) ((vector-ref hs 0) c go)))
            (run #f #t 1000)
            (run #t #f 5000)
            (display ((vector-ref hs 0) #t #t)) (newline)
            """);
    assertEquals("1002", outcome.transcript().strip());
  }

  @Test
  void applyGivesARestParameterANewList() {
    Outcome outcome =
        run(
            """
            (define (f a . rest) (set-car! rest a) rest)
            (define arguments '(0 1.5 2 3 4 5 6 7 8 9 10))
            (do ((i 0 (+ i 1))) ((= i 5000)) (apply f arguments) (set-car! (apply list arguments) i))
            (write (list arguments (apply f arguments)))
            """);
    assertEquals("((0 1.5 2 3 4 5 6 7 8 9 10) (0 2 3 4 5 6 7 8 9 10))", outcome.transcript());
  }

  @Test
  void anEffectHappensOnceThoughTheGuessAroundItFails() {
    Outcome outcome =
        run(
            """
            (define port (open-input-string (make-string 6000 #\\a)))
            (define (step x) (+ (char->integer (read-char port)) x))
            (do ((i 0 (+ i 1))) ((= i 5000)) (step (if (< i 3000) i (/ i 7))))
            (write (string-length (read-line port)))
            """);
    assertEquals("1000", outcome.transcript());
  }

  @Test
  void contextsOfOneEngineShareBytecodeAndNothingElse() {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    Source program =
        Source.create(
            "scheme",
            "(define calls 0) (define (count n) (set! calls (+ calls 1)) (if (= n 0) calls (+ 0. (count (- n 1))))) count");
    try (Engine engine =
            Engine.newBuilder("scheme")
                .option("log.scheme.bytecode.level", "FINE")
                .logHandler(log)
                .build();
        Context first = Context.newBuilder("scheme").engine(engine).build();
        Context second = Context.newBuilder("scheme").engine(engine).build()) {
      Value count = first.eval(program);
      assertEquals(301, count.execute(300).asDouble());
      assertEquals(302, second.eval(program).execute(301).asDouble());
      assertEquals(312, count.execute(10).asDouble());
    }
    assertEquals(
        1, log.toString(UTF_8).lines().filter(line -> line.endsWith("compiled: count")).count());
  }

  /** These lengths need short jumps, long jumps, and more than a method can hold. */
  @ParameterizedTest
  @ValueSource(ints = {100, 400, 1000})
  void longProceduresRunWhereHugeMethodsAreAllowed(int statements) {
    String body = "(set! sum (+ sum (vector-ref v 0)))".repeat(statements);
    String program =
        "(define sum 0) (define (long v) (when v %s) sum) (long #f) (write (long #(1)))"
            .formatted(body);
    assertEquals(
        String.valueOf(statements),
        InProcess.transcript(
            InProcess.builder("self1", "all")
                .options(InProcess.AS_BYTECODE)
                .option("scheme.huge-methods", "true"),
            Source.create("scheme", program)));
  }

  @Test
  void largeFramesDoNotOverflowTheJavaStack() throws Exception {
    String program =
        "(define (f n) (if (= n 0) 0 (+ (f (- n 1)) (length (list %s))))) (write (f 20000))"
            .formatted("(not n) ".repeat(100));
    FutureTask<String> task =
        new FutureTask<>(
            () -> transcript("self1", InProcess.AS_BYTECODE, Source.create("scheme", program)));
    new Thread(null, task, "small stack", 512 << 10).start();
    assertEquals("2000000", task.get());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "self1", "self2", "self2z", "self3", "self4", "nan", "nun", "ruby", "spur", "wide"
      })
  void floatsInCallsAndDataAllocateNothing(String floats) {
    try (Context context = InProcess.builder(floats, "all").build()) {
      Value run =
          context.eval(
              "scheme",
              """
              (define-record-type body (make-body x) body? (x x set-x!))
              (define v (vector 0. 'other))
              (define b (make-body 0.))
              (define p (cons 0. 0.))
              (define (halve x n) (if (= n 0) x (+ 0. (halve (/ x 2) (- n 1)))))
              (lambda ()
                (do ((i 0 (+ i 1)) (sum 0. (+ sum (cdr p)))) ((= i 50000) sum)
                  (vector-set! v 0 (sqrt (inexact i)))
                  (set-x! b (halve (vector-ref v 0) 2))
                  (set-car! p (- (x b) 1.))
                  (set-cdr! p (abs (car p)))))
              """);
      long allocated = InProcess.leastAllocation(run);
      assertTrue(allocated < 50_000, allocated + " bytes for 50,000 steps");
    }
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void callsAllocateNothing(String floats) {
    try (Context context = InProcess.builder(floats, "all").build()) {
      Value run =
          context.eval(
              "scheme",
              """
              (define (walk n items)
                (if (< n 2) (car items) (+ (walk (- n 1) items) (walk (- n 2) items))))
              (lambda () (walk 25 '(1)))
              """);
      assertEquals(121_393, run.execute().asInt());
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      long before = threads.getCurrentThreadAllocatedBytes();
      assertFalse(run.execute().isNull());
      long allocated = threads.getCurrentThreadAllocatedBytes() - before;
      assertTrue(allocated < 20_000, allocated + " bytes for 242,785 calls");
    }
  }
}
