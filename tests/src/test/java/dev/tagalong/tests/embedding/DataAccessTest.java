package dev.tagalong.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.script.SchemeScriptEngineFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.SandboxPolicy;
import org.graalvm.polyglot.TypeLiteral;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the data accesses open, above all in a sandbox. Public, as its records must be. */
public class DataAccessTest extends WithContext {
  public record Order(String id, double price) {
    public String secret() {
      return "hidden";
    }
  }

  record Private(int x) {}

  @FunctionalInterface
  public interface Rule {
    @HostAccess.Export
    int judge(int score) throws IOException;
  }

  @BeforeEach
  void sandbox() {
    open(
        builder()
            .sandbox(SandboxPolicy.CONSTRAINED)
            .allowHostAccess(SchemeScriptEngineFactory.sandboxedHostDataAccess())
            .out(OutputStream.nullOutputStream())
            .err(OutputStream.nullOutputStream()));
    eval("(import (tagalong host) (srfi 69))");
    define("order", new Order("a", 2.5));
  }

  @Test
  void aRecordsComponentsCanBeReadAndNothingElse() {
    assertWrites(
        "(2.5 \"a\" (id price))",
        "(list (host-invoke order 'price) (host-ref order 'id) (host-members order))");
    assertFails("@HostAccess.Export", "(host-invoke order 'secret)");
    assertFails("HostAccess.ALL", "(host-invoke order 'getClass)");
    define("private", new Private(1));
    assertFails("only if its class is public", "(host-ref private 'x)");
  }

  @Test
  void otherAccessesKeepTheirRulesForRecords() {
    HostAccess denying = HostAccess.newBuilder(HostAccess.ALL).denyAccess(Order.class).build();
    for (HostAccess access : List.of(HostAccess.EXPLICIT, denying)) {
      open(builder().allowHostAccess(access));
      define("order", new Order("a", 2.5));
      assertFails("hostDataAccess()", "(import (tagalong host)) (host-ref order 'price 0)");
    }
    open(builder().allowHostAccess(HostAccess.ALL));
    define("order", new Order("a", 2.5));
    assertWrites("2.5", "(import (tagalong host)) ((host-ref order 'price))");
  }

  @Test
  void aMissingKeyGivesTheDefault() {
    define("sorted", new TreeMap<>(Map.of("a", 1)));
    define("items", List.of(5));
    assertWrites(
        "(1 none none 5 none none)",
        """
        (map (lambda (object key) (host-ref object key 'none))
             (list sorted sorted sorted items items order) '("a" "b" 1 0 1 colour))
        """);
    assertWrites("#t", "(let ((x (list 1))) (eq? x (host-ref sorted \"b\" x)))");
    assertFails("no such key", "(host-ref sorted 1)");
    assertFails("@HostAccess.Export", "(host-ref order 'secret #f)");
  }

  @Test
  void lambdasCanBeCalled() {
    IOException thrown = new IOException("no rule");
    define("half", (DoubleUnaryOperator) x -> x / 2);
    define("next", (Function<Integer, Integer>) n -> n + 1);
    define("rule", (Rule) score -> -score);
    define(
        "failing",
        (Rule)
            _ -> {
              throw thrown;
            });
    assertWrites(
        "(#t (1.5) 2 -4 0.5)",
        """
        (list (host-procedure? half) (map half '(3)) (next (host-cast 'int 1)) (rule 4)
              (host-invoke half 'applyAsDouble 1))
        """);
    assertFails("expected 1 argument, but got 2", "(half 1 2)");
    assertFails("cannot take these values", "(half \"x\")");
    assertFails("no accessible member", "(host-invoke half 'andThen half)");
    assertSame(thrown, assertFails("no rule", "(failing 1)").asHostException());
  }

  @Test
  @SuppressWarnings("unchecked")
  void schemeValuesAreStillListsMapsAndFunctions() {
    List<Object> vector = eval("(define v (vector 1 '(2.5))) v").as(List.class);
    assertEquals(List.of(1L, List.of(2.5)), vector);
    vector.set(0, "x");
    assertWrites("#(\"x\" (2.5))", "v");
    Map<Object, Object> table = eval("(define h (alist->hash-table '((a . 1)))) h").as(Map.class);
    table.put("b", 2);
    assertEquals(1L, table.remove("a"));
    assertEquals(Map.of("b", 2L), new HashMap<>(table));
    assertEquals(
        Map.of("x", 1L), eval("(define-record-type p (p x) p? (x x)) (p 1)").as(Object.class));
    assertEquals(3.0, eval("sqrt").as(DoubleUnaryOperator.class).applyAsDouble(9));
    assertEquals(4L, eval("square").as(Function.class).apply(2));
    define("same", UnaryOperator.identity());
    assertWrites("(#t #t)", "(list (eq? v (same v)) (eq? h (same h)))");
  }

  @Test
  void withoutTheSandboxAProcedureCanImplementTheHostsOwnInterface() throws IOException {
    open(builder().allowHostAccess(SchemeScriptEngineFactory.hostDataAccess()));
    assertEquals(9, eval("square").as(Rule.class).judge(3));
    assertEquals(List.of(1), eval("'(1)").as(new TypeLiteral<List<Integer>>() {}));
    define("order", new Order("a", 2.5));
    assertWrites("2.5", "(import (tagalong host)) (host-ref order 'price)");
  }

  /** This is why the two accesses cannot be one. */
  @Test
  void inTheSandboxItCannotAndNoAccessMayAllowThat() {
    assertThrows(ClassCastException.class, () -> eval("square").as(Rule.class));
    HostAccess wider =
        HostAccess.newBuilder(SchemeScriptEngineFactory.sandboxedHostDataAccess())
            .allowImplementationsAnnotatedBy(FunctionalInterface.class)
            .build();
    Context.Builder sandbox =
        builder()
            .sandbox(SandboxPolicy.CONSTRAINED)
            .allowHostAccess(wider)
            .out(OutputStream.nullOutputStream())
            .err(OutputStream.nullOutputStream());
    String refusal = assertThrows(IllegalArgumentException.class, sandbox::build).getMessage();
    assertTrue(refusal.contains("FunctionalInterface"), refusal);
  }

  @Test
  void withoutTheSandboxADeniedInterfaceStaysClosed() {
    HostAccess data = SchemeScriptEngineFactory.hostDataAccess();
    open(builder().allowHostAccess(HostAccess.newBuilder(data).denyAccess(Rule.class).build()));
    define("rule", (Rule) score -> -score);
    assertFails("non-procedure", "(rule 4)");
  }
}
