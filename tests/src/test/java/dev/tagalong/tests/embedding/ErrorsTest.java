package dev.tagalong.tests.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Java learns of a failure in Scheme, and Scheme of one in Java. */
class ErrorsTest extends WithContext {
  @Test
  void anErrorHasItsMessageAndIrritants() {
    Value error = assertFails("too late", "(error \"too late:\" 'monday 2.5)").getGuestObject();
    assertEquals("too late:", error.getMember("message").asString());
    assertEquals("(monday 2.5)", error.getMember("irritants").toString());
    assertEquals(2.5, error.getMember("irritants").getArrayElement(1).asDouble());
    assertTrue(eval("error-object?").execute(error.getMember("raised")).asBoolean());
    assertEquals(
        "(5)", assertFails("car", "(car 5)").getGuestObject().getMember("irritants").toString());
  }

  @Test
  void anyRaisedObjectReachesJavaAsItself() {
    Value record =
        eval("(define-record-type fault (fault code) fault? (code code)) (define f (fault 7)) f");
    Value error = assertFails("uncaught", "(raise f)").getGuestObject();
    assertEquals(record, error.getMember("raised"));
    assertEquals(7, error.getMember("raised").getMember("code").asInt());
    assertFalse(error.hasMember("message"));
    assertEquals(
        42,
        assertFails("42", "(raise-continuable 42)").getGuestObject().getMember("raised").asInt());
  }

  @Test
  void aJavaExceptionWithoutAMessageShowsItsClass() {
    IllegalStateException thrown = new IllegalStateException();
    define(
        "fail",
        (ProxyExecutable)
            _ -> {
              throw thrown;
            });
    assertWrites(
        "\"java.lang.IllegalStateException\"", "(guard (e (#t (error-object-message e))) (fail))");
    String declined = "(guard (e ((string? e) e)) (fail))";
    assertSame(
        thrown, assertThrows(PolyglotException.class, () -> eval(declined)).asHostException());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(foo", ")", "\"\\q\"", "#<x>", "(1 . 2 3)", "#| open"})
  void parsingRefusesTextThatCannotBeRead(String text) {
    for (String wholeProgram : new String[] {"false", "true"}) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      open(builder().out(out).option("scheme.whole-program", wholeProgram));
      Source source = Source.create("scheme", "(display 1)\n" + text);
      // Evaluating first must not leave a parse in Truffle's cache.
      assertThrows(PolyglotException.class, () -> context().eval(source));
      out.reset();
      PolyglotException e = assertThrows(PolyglotException.class, () -> context().parse(source));
      assertTrue(e.isSyntaxError(), e::toString);
      assertEquals(2, e.getSourceLocation().getStartLine());
      assertEquals("", out.toString(UTF_8));
    }
  }

  @Test
  void parsingRunsNothingButEvaluatingRunsTheFormsBeforeAnError() {
    Value parsed = context().parse("scheme", "(define parsed 1) (later)");
    assertFails("unbound variable", "parsed");
    eval("(define-syntax later (syntax-rules () ((_) 5)))");
    assertEquals(5, parsed.execute().asInt());

    assertFails(")", "(define before 2) )");
    assertWrites("2", "before");
    assertTrue(assertFails("never closed", "(set! before 3) (").isIncompleteSource());
    assertWrites("2", "before");
  }

  @Test
  void parsingForAHostFunctionRunsNothingEither() {
    define("parse", (ProxyExecutable) _ -> context().parse("scheme", "(define ran 1) )"));
    assertThrows(PolyglotException.class, () -> eval("(parse)"));
    assertFails("unbound variable", "ran");
  }

  @ParameterizedTest
  @ValueSource(strings = {"never", "always"})
  void aJavaExceptionCarriesTheReport(String bytecode) {
    open(builder().option("scheme.bytecode", bytecode));
    IllegalStateException thrown = new IllegalStateException("no funds");
    define(
        "fail",
        (ProxyExecutable)
            _ -> {
              throw thrown;
            });
    define("call", (ProxyExecutable) arguments -> arguments[0].execute());
    eval("(define (pay)\n (list (fail)))");
    for (String code : List.of("(list (pay))", "(guard (e (#f e)) (pay))", "(call pay)")) {
      assertSame(thrown, assertFails("no funds", code).asHostException());
      // Truffle's own stack trace is the first.
      assertEquals(2, thrown.getSuppressed().length);
      String report = thrown.getSuppressed()[1].getMessage();
      assertTrue(
          report.startsWith("Unnamed:2:8: error: java.lang.IllegalStateException: no funds\n"),
          report);
      assertEquals(
          code.startsWith("(list"), report.contains("in pay, called from Unnamed:1:7"), report);
    }
  }
}
