package dev.tagalong.tests.launcher;

import static dev.tagalong.tests.launcher.CommandLineTest.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.tests.Tagalong;
import dev.tagalong.tests.Tagalong.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The REPL's commands and last values, {@code -i} and {@code --import}. */
class ReplTest {
  @TempDir Path directory;

  /** First, so that no test sees the messages of a build. */
  @BeforeAll
  static void build() {
    assertEquals(0, Tagalong.run("--version").status());
  }

  @Test
  void theLastThreeValuesAreKept() {
    assertEquals(
        new Result(0, "\"aa\"\n#t\n1/2\n(1/2 #t \"aa\")\n", ""),
        run(
            """
            (define text (make-string 2 #\\a))
            text
            (eq? *1 text)
            1/2
            (define shows-nothing 0)
            (list *1 *2 *3)
            """));
  }

  @Test
  void namesAreFoundWhetherOrNotTheyAreImported() {
    assertEquals(
        new Result(
            0,
            """
            my-unbox  defined here
            unbox     (srfi 111) (scheme box), not imported
            unbox  (srfi 111) (scheme box)
            box box? set-box! unbox
            include-ci  (scheme base)
            No name contains zzz.
            """,
            ""),
        run(
            """
            (define my-unbox car)
            ,apropos UNBOX
            ,import srfi.111
            ,help unbox
            ,help (srfi 111)
            (apropos "include-ci")
            ,a zzz
            """));
  }

  @Test
  void helpGivesWayToAProgramsOwnName() {
    Result result = run("(help)\n,libraries\n(define (help) 'mine)\n(help)\n");
    assertContains(",apropos TEXT", result.out());
    assertContains("(tagalong sicp)\nmine\n", result.out());
  }

  @Test
  void helpKnowsOnesOwnLibraries() throws IOException {
    Files.writeString(
        directory.resolve("filed.sld"),
        "(define-library (filed) (import (scheme base)) (export b a) (begin (define a 1) (define b (car 0))))");
    Result result =
        run(
            """
            ,help (filed)
            (define-library (typed) (import (scheme base)) (export twice) (begin (define twice 2)))
            ,help twice
            ,import typed
            ,apropos twice
            ,help (absent)
            ,libraries
            """,
            "-I",
            ".");
    assertContains("a b\ntwice  (typed), not imported\ntwice  (typed)\n", result.out());
    assertContains("(typed)\n", result.out().substring(result.out().indexOf("(srfi 1)")));
    assertContains("cannot find the library (absent)", result.err());
  }

  @Test
  void anOddlyNamedLibraryDoesNotStopASearch() {
    String library =
        "(define-library (|a b)| 1) (import (scheme base)) (export zork) (begin (define zork 1)))";
    assertEquals(
        new Result(0, "zork  (|a b)| 1), not imported\n", ""), run(library + "\n,help zork\n"));
  }

  @Test
  void aCommandNeedsNoSpaceBeforeABracket() {
    assertEquals(
        new Result(0, "(if 1 2)\nreceive\n", ""), run(",expand(when 1\n2)\n,help(srfi 8)\n"));
  }

  @Test
  void expandShowsCoreFormsAndDefinesNothing() {
    Result result =
        run(
            """
            (define-syntax swap! (syntax-rules () ((_ a b) (let ((t a)) (set! a b) (set! b t)))))
            ,expand (swap! t u)
            ,e (define (car a-very-long-name-for-a-parameter . rest)
                 (when a-very-long-name-for-a-parameter (display "yes") 'done))
            ,expand (if)
            (car '(1))
            """);
    assertEquals(
        """
        (let ((t.1 t)) (set! t u) (set! u t.1))
        (define car
          (lambda (a-very-long-name-for-a-parameter . rest)
            (if a-very-long-name-for-a-parameter (begin (display "yes") 'done))))
        1
        """,
        result.out());
    assertContains(",expand:1:1: error: if: expected", result.err());
  }

  @Test
  void timeNeedsNoImportAndGivesWayToAProgramsOwnName() {
    Result result = run(",time (+ 1\n2)\n(time (+ *1 1))\n(define (time x) 'mine)\n(time 1)\n");
    assertEquals("3\n4\nmine\n", result.out());
    assertTrue(result.err().matches("(; [\\d.]+ s, [\\d,]+ bytes allocated\n){2}"), result::err);
  }

  @Test
  void aHugeValueIsWholeInAPipe() {
    assertEquals("\"" + "a".repeat(9000) + "\"\n", run("(make-string 9000 #\\a)\n").out());
  }

  @Test
  void aFaultyCommandIsReportedAndTheRestRuns() {
    Result result = run(",hlep\n,load\n,load absent.scm\n,import (srfi\n(+ 1 2)\n,quit\n(+ 3 4)\n");
    assertEquals(1, result.status());
    assertEquals("3\n", result.out());
    assertContains("unknown command ,hlep; did you mean ,help?", result.err());
    assertContains("needs an argument: ,load FILE", result.err());
    assertContains("cannot read absent.scm", result.err());
    assertContains(",import:1:", result.err());
  }

  @Test
  void aLoadedFileLeavesItsDefinitionsEvenAfterAnError() throws IOException {
    Files.writeString(
        directory.resolve("my file.scm"),
        "(import (scheme base)) (define (twice x) (* 2 x)) (car 0)");
    Result result = run("(twice 4)\n(command-line)\n", "-i", "my file.scm", "word");
    assertEquals("8\n(\"my file.scm\" \"word\")\n", result.out());
    assertContains("my file.scm:1:51: error: car", result.err());
    assertEquals("10\n", run(",load \"my file.scm\"\n(twice 5)\n").out());
  }

  @Test
  void anImportedLibraryLetsTextbookCodeRunUnchanged() throws IOException {
    Files.writeString(
        directory.resolve("book.scm"),
        """
        (define (stream-cdr s) (force (cdr s)))
        (define (from n) (cons-stream n (from (1+ n))))
        (display (list (stream-car (stream-cdr (from 1))) nil true (unbox (box 3))))
        """);
    assertEquals(
        new Result(0, "(2 () #t 3)", ""),
        run("", "--import", "(tagalong sicp)", "--import=srfi.111", "book.scm"));
    assertContains("(import (tagalong sicp))", run("", "book.scm").err());

    Result unknown = run("", "--import", "no.such", "book.scm");
    assertEquals(1, unknown.status());
    assertContains("cannot find the library (no such)", unknown.err());
  }

  private Result run(String input, String... arguments) {
    return Tagalong.run(Tagalong.command(arguments).directory(directory.toFile()), input);
  }
}
