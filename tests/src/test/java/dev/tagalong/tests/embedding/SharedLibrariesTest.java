package dev.tagalong.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The contexts of an engine expand a library once, and still see nothing of each other. */
class SharedLibrariesTest {
  private final Engine engine = Engine.create("scheme");
  @TempDir Path directory;

  @AfterEach
  void close() {
    engine.close();
  }

  private Context open(Context.Builder builder) {
    return builder.engine(engine).option("scheme.library-path", directory.toString()).build();
  }

  private String run(Context.Builder builder, String code) {
    try (Context context = open(builder)) {
      try {
        return context.eval("scheme", code).toString();
      } catch (PolyglotException e) {
        return e.getGuestObject().getMember("report").asString();
      }
    }
  }

  private String run(String code) {
    return run(Context.newBuilder("scheme").allowIO(IOAccess.ALL), code);
  }

  private void library(String name, String declarations) throws IOException {
    Files.writeString(
        directory.resolve(name + ".sld"),
        "(define-library (" + name + ") (import (scheme base)) " + declarations + ")");
  }

  /** Reading and expanding allocate, so the bytes tell whether they happen, and need no clock. */
  @Test
  void aLaterImportDoesNotRepeatTheWork() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    String request = "(import (srfi 1) (srfi 13) (srfi 133)) (fold + 0 '(1 2))";
    run(request);
    long start = threads.getCurrentThreadAllocatedBytes();
    assertEquals("3", run(request));
    long shared = threads.getCurrentThreadAllocatedBytes() - start;
    start = threads.getCurrentThreadAllocatedBytes();
    assertEquals(
        "3",
        run(
            Context.newBuilder("scheme").option("scheme.whole-program", "true"),
            "(import (scheme base))" + request));
    long unshared = threads.getCurrentThreadAllocatedBytes() - start;
    assertTrue(shared * 10 < unshared, shared + " bytes against " + unshared);
  }

  @Test
  void largeLibrariesAddLittleToARequest() {
    long empty = leastAllocation("(+ 1 2)");
    long importing =
        leastAllocation(
            "(import (srfi 1) (srfi 13) (srfi 115) (srfi 146) (srfi 231)) (fold + 0 '(1 2))");
    // Expanding them again would take many megabytes, and running all five 100 kB.
    assertTrue(importing < empty + 60_000, importing + " bytes against " + empty);
  }

  @Test
  void aBundledLibraryHasRunWhereverItIsFirstMentioned() throws IOException {
    library(
        "digits",
        "(import (srfi 14)) (export n) (begin (define n (char-set-size char-set:hex-digit)))");
    List<Function<Context, Value>> mentions =
        List.of(
            context -> context.eval("scheme", "(char-set-size char-set:hex-digit)"),
            context -> context.eval("scheme", "(import (digits)) n"),
            context ->
                context.eval(
                    "scheme",
                    "(eval '(char-set-size char-set:hex-digit) (environment '(srfi 14)))"),
            context -> {
              Value names = context.getBindings("scheme");
              return names
                  .getMember("char-set-size")
                  .execute(names.getMember("char-set:hex-digit"));
            });
    for (Function<Context, Value> mention : mentions) {
      try (Context context = open(Context.newBuilder("scheme").allowIO(IOAccess.ALL))) {
        context.eval("scheme", "(import (srfi 14) (srfi 115))");
        assertEquals(22, mention.apply(context).asInt());
        assertTrue(
            context.eval("scheme", "(regexp-matches? char-set:hex-digit \"f\")").asBoolean());
      }
    }
  }

  @Test
  void aBundledLibraryRunsOnceThoughAnImportEvaluatesCodeThatUsesIt() throws IOException {
    library(
        "made",
        """
        (import (scheme eval)) (export made)
        (begin (define made (eval '(char-set) (environment '(srfi 14)))))
        """);
    assertEquals("#t", run("(import (srfi 14) (made)) (char-set? made)"));
  }

  private long leastAllocation(String request) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Source source = Source.create("scheme", request);
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 5; round++) {
      long start = threads.getCurrentThreadAllocatedBytes();
      try (Context context = Context.newBuilder("scheme").engine(engine).build()) {
        assertEquals(3, context.eval(source).asInt());
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - start);
    }
    return least;
  }

  @Test
  void aKeptSourceSeesOnlyItsOwnContextsLiteralsAndMacros() throws IOException {
    library("cell", "(export cell) (begin (define (cell) '(0)))");
    Source source =
        Source.create(
            "scheme",
            """
            (import (cell))
            (define mine '(0))
            (set-car! mine (+ (car mine) 1))
            (set-car! (cell) (+ (car (cell)) 1))
            (list mine (cell) ((eval 'cell)) (car (data)) (memv 1 (data)))
            """);
    for (int i = 0; i < 6; i++) {
      try (Context context =
          Context.newBuilder("scheme")
              .engine(engine)
              .allowIO(IOAccess.ALL)
              .option("scheme.library-path", directory.toString())
              .build()) {
        context.eval("scheme", "(define-syntax data (syntax-rules () ((_) '(" + i % 2 + "))))");
        assertEquals(
            i % 2 == 0 ? "((1) (1) (1) 0 #f)" : "((1) (1) (1) 1 (1))",
            context.eval(source).toString());
      }
    }
  }

  @Test
  void bundledStateIsEachContextsOwn() {
    String request =
        """
        (import (srfi 27) (srfi 231))
        (define before
          (list (random-integer 1000000) (specialized-array-default-safe?)))
        (specialized-array-default-safe? (not (cadr before)))
        (set! random-integer #f)
        (list (car before) (cadr before))
        """;
    String first = run(request);
    assertTrue(first.matches("\\(\\d+ #[tf]\\)"), first);
    assertEquals(first, run(request));
  }

  @Test
  void anImportReplacesEarlierMeaningsAndAFailedOneDoesNot() {
    try (Context context = Context.newBuilder("scheme").engine(engine).build()) {
      context.eval("scheme", "(define fold 1) (define-syntax box (syntax-rules () ((_ x) 2)))");
      assertThrows(
          PolyglotException.class,
          () -> context.eval("scheme", "(begin (import (srfi 1) (srfi 111)) (if))"));
      assertEquals("(1 2)", context.eval("scheme", "(list fold (box 0))").toString());
      assertThrows(PolyglotException.class, () -> context.eval("scheme", "unbox"));
      for (int i = 0; i < 30; i++) {
        context.eval("scheme", "(import (srfi 1) (rename (srfi 111) (box b) (unbox first)))");
        assertEquals(3, context.eval("scheme", "(first (b (fold + 0 '(1 2))))").asInt());
        assertEquals(4, context.eval("scheme", "(import (srfi 1)) (first '(4))").asInt());
      }
      context.getBindings("scheme").putMember("last", 5);
      context.getBindings("scheme").removeMember("last");
      assertEquals(6, context.eval("scheme", "(last '(6))").asInt());
    }
  }

  @Test
  void stateAndLiteralsAreEachContextsOwn() throws IOException {
    library(
        "own",
        """
        (export next! table inlined bytes ring)
        (begin (define n 0) (define (next!) (set! n (+ n 1)) n)
               (define table '(#(0) #f64(0.0)))
               (define (inlined) '(0))
               (define ring '#0=(0 . #0#))
               (define-syntax bytes (syntax-rules () ((_) #u8(0)))))
        """);
    String request =
        """
        (import (own) (srfi 4))
        (define b (bytes))
        (define before
          (list (next!) (vector-ref (car table) 0) (f64vector-ref (cadr table) 0) (car (inlined))
                (bytevector-u8-ref b 0) (cadr ring)))
        (vector-set! (car table) 0 1) (f64vector-set! (cadr table) 0 1.0) (set-car! (inlined) 1)
        (bytevector-u8-set! b 0 1) (set-car! ring 1)
        (list before (inlined) ((eval 'inlined)) (cadr ring))
        """;
    assertEquals(
        Set.of("((1 0 0.0 0 0 0) (1) (1) 1)"),
        Set.copyOf(IntStream.range(0, 16).parallel().mapToObj(_ -> run(request)).toList()));
  }

  @Test
  void aChangeToAnyFileIsSeenHoweverOften() throws IOException {
    library("outer", "(import (inner)) (export f) (begin (define (f) (g)))");
    library("inner", "(export g) (include \"part.scm\")");
    for (int i = 0; i < 12; i++) {
      Files.writeString(directory.resolve("part.scm"), "(define (g) " + i + ")");
      assertEquals(Integer.toString(i), run("(import (outer)) (f)"));
    }
  }

  @Test
  void aContextsOwnLibrariesComeFirst() throws IOException {
    library("inner", "(export g) (begin (define (g) 'file))");
    library(
        "outer",
        """
        (import (inner)) (export f)
        (cond-expand ((library (extra)) (begin (define (f) 'extra))) (else (begin (define (f) (g)))))
        """);
    String request = "(import (outer)) (f)";
    String inner =
        "(define-library (inner) (import (scheme base)) (export g) (begin (define (g) 'own)))";
    for (int i = 0; i < 2; i++) {
      assertEquals("file", run(request));
      assertEquals("own", run(inner + request));
      assertEquals("extra", run("(define-library (extra))" + request));
    }
  }

  @Test
  void aLibraryThatCannotBeSharedIsNotMistakenForOneThatIs() throws IOException {
    library("inner", "(export g) (begin (define g 'file))");
    library(
        "outer",
        """
        (import (inner)) (export f)
        (cond-expand ((library (extra))
                      (begin (define (f) 'own) (define-syntax unseal (syntax-rules () ((_) (set! f 0))))))
                     (else (begin (define (f) 'shared))))
        """);
    try (Context context =
        Context.newBuilder("scheme")
            .engine(engine)
            .allowIO(IOAccess.ALL)
            .option("scheme.library-path", directory.toString())
            .build()) {
      context.eval("scheme", "(define-library (extra)) (define-library (inner)) (import (outer))");
      assertEquals("shared", run("(import (outer)) (f)"));
      assertEquals("own", context.eval("scheme", "(f)").toString());
    }
  }

  @Test
  void aContextThatMayNotReadFilesDoesNotLookBesideItsScript() throws IOException {
    library("near", "");
    Path script = Files.writeString(directory.resolve("main.scm"), "(import (near))");
    Source source = Source.newBuilder("scheme", script.toFile()).build();
    try (Context allowed =
            Context.newBuilder("scheme").engine(engine).allowIO(IOAccess.ALL).build();
        Context denied = Context.newBuilder("scheme").engine(engine).build()) {
      allowed.eval(source);
      String error = assertThrows(PolyglotException.class, () -> denied.eval(source)).getMessage();
      assertTrue(error.contains("cannot find the library (near)"), error);
    }
  }

  @Test
  void aContextThatMayNotReadALibraryDoesNotGetIt() throws IOException {
    library("secret", "(export x) (begin (define x 7))");
    assertEquals("7", run("(import (secret)) x"));
    String refusal = run(Context.newBuilder("scheme"), "(import (secret)) x");
    assertTrue(refusal.contains("not allowed to read files"), refusal);
  }

  @Test
  void everyContextGetsTheSameError() throws IOException {
    library("unbound", "(export f) (begin (define (f) (fold 1)))");
    library("round", "(import (round))");
    for (int i = 0; i < 2; i++) {
      assertTrue(run("(import (unbound)) (f)").contains("add (import (srfi 1))"));
      assertTrue(run("(import (round))").contains("(round) imports (round)"));
    }
  }
}
