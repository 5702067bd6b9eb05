package dev.tagalong.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.script.SchemeScriptEngineFactory;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The JSR-223 engine. */
class ScriptEngineTest {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private ScriptEngine engine = manager.getEngineByName("scheme");

  @AfterEach
  void close() throws Exception {
    ((AutoCloseable) engine).close();
  }

  @Test
  void resultsAreJavaValues() throws ScriptException {
    assertNotNull(manager.getEngineByExtension("scm"));
    assertEquals(3L, engine.eval("(+ 1 2)"));
    assertEquals(2.0, engine.eval(new StringReader("(sqrt 4.)")));
    assertEquals(BigInteger.TWO.pow(70), engine.eval("(expt 2 70)"));
    assertEquals(List.of("a", true), engine.eval("'(\"a\" #t)"));
    assertNull(engine.eval("(define x 1)"));
  }

  @Test
  void theEngineScopeIsTheTopLevel() throws ScriptException {
    engine.put("rate", 4);
    engine.eval("(define doubled (* 2 rate))");
    Bindings bindings = engine.getBindings(ScriptContext.ENGINE_SCOPE);
    assertEquals(Map.of("rate", 4L, "doubled", 8L), Map.copyOf(bindings));
    assertNull(engine.get("car"));
    assertThrows(ScriptException.class, () -> engine.eval("rate", engine.createBindings()));
    bindings.clear();
    assertThrows(ScriptException.class, () -> engine.eval("rate"));
  }

  @Test
  void otherBindingsAreCopiedInAndOut() throws ScriptException {
    Bindings bindings = new SimpleBindings();
    bindings.put("n", 1);
    engine.eval("(define tag 'sym) (set! n (+ n 1))", bindings);
    assertEquals(2L, bindings.get("n"));
    bindings.put("n", 10);
    assertEquals(10L, engine.eval("(and (symbol? tag) n)", bindings));
    bindings.remove("n");
    assertThrows(ScriptException.class, () -> engine.eval("n", bindings));
    assertNull(engine.get("tag"));
  }

  @Test
  void theGlobalScopeShowsThroughTheEngineScope() throws ScriptException {
    for (String text : List.of("first", "second")) {
      manager.put("shared", text);
      assertEquals(text, engine.eval("shared"));
      assertNull(engine.get("shared"));
    }
    engine.eval("(define shared 1)");
    assertEquals(1L, engine.eval("shared"));
    assertEquals("second", manager.get("shared"));
  }

  @Test
  void portsFollowTheScriptContext() throws ScriptException {
    engine.eval("1");
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    engine.getContext().setWriter(out);
    engine.getContext().setErrorWriter(err);
    engine.getContext().setReader(new StringReader("λ😀\nrest"));
    engine.eval("(display (read-line)) (display (make-string 9000 #\\€) (current-error-port))");
    engine.eval(engine.getFactory().getOutputStatement("\"\\"));
    assertEquals("λ😀\"\\", out.toString());
    assertEquals("€".repeat(9000), err.toString());
  }

  @Test
  void anErrorNamesItsPlace() {
    engine.put(ScriptEngine.FILENAME, "rules.scm");
    ScriptException e = assertThrows(ScriptException.class, () -> engine.eval("1\n  (car 5)"));
    assertEquals(
        List.of("rules.scm", 2, 3),
        List.of(e.getFileName(), e.getLineNumber(), e.getColumnNumber()));
    assertTrue(e.getMessage().startsWith("car: expected a pair"));
    assertThrows(ScriptException.class, () -> engine.eval("(exit 1)"));
    assertThrows(ScriptException.class, () -> engine.eval("(open-input-file \"pom.xml\")"));
  }

  @Test
  void aCompiledScriptRunsInAnyBindings() throws ScriptException {
    CompiledScript script = ((Compilable) engine).compile("(* n n)");
    engine.put("n", 3);
    Bindings other = engine.createBindings();
    other.put("n", 5);
    assertEquals(List.of(9L, 25L, 9L), List.of(script.eval(), script.eval(other), script.eval()));
  }

  @Test
  void compilingRefusesTextThatCannotBeReadAndRunsNothing() {
    Compilable compiler = (Compilable) engine;
    ScriptException e =
        assertThrows(ScriptException.class, () -> compiler.compile("(define x 1)\n )"));
    assertEquals(List.of(2, 2), List.of(e.getLineNumber(), e.getColumnNumber()));
    assertThrows(ScriptException.class, () -> compiler.compile(new StringReader("(foo")));
    assertNull(engine.get("x"));
  }

  @Test
  void aJavaExceptionWithoutAMessageShowsItsClass() {
    engine.put(
        "fail",
        (ProxyExecutable)
            _ -> {
              throw new IllegalStateException();
            });
    assertEquals(
        "java.lang.IllegalStateException in script at line number 1",
        assertThrows(ScriptException.class, () -> engine.eval("(fail)")).getMessage());
  }

  @Test
  void proceduresAreInvokedAndImplementInterfaces() throws Exception {
    Invocable invocable = (Invocable) engine;
    assertNull(invocable.getInterface(IntBinaryOperator.class));
    Object record =
        engine.eval(
            """
            (define (applyAsInt a b) (- a b))
            (define-record-type order (make-order compare) order? (compare order-compare))
            (make-order -)
            """);
    assertEquals(3L, invocable.invokeFunction("applyAsInt", 5, 2));
    assertEquals(-1L, invocable.invokeMethod(record, "compare", 1, 2));
    assertThrows(NoSuchMethodException.class, () -> invocable.invokeFunction("missing"));
    assertThrows(IllegalArgumentException.class, () -> invocable.invokeMethod("text", "length"));
    assertEquals(3, invocable.getInterface(IntBinaryOperator.class).applyAsInt(5, 2));
    @SuppressWarnings("unchecked")
    Comparator<Integer> order = invocable.getInterface(record, Comparator.class);
    assertEquals(1, order.reversed().compare(1, 2));
    assertFalse(order.toString().isEmpty());
  }

  @Test
  void aFactoryCanGrantPermissions() throws ScriptException {
    ScriptEngineFactory factory =
        new SchemeScriptEngineFactory(
            () -> Context.newBuilder("scheme").allowHostAccess(HostAccess.ALL));
    String program = factory.getProgram(factory.getMethodCallSyntax("items", "get", "1"));
    engine.put("items", List.of("a", "b"));
    assertThrows(ScriptException.class, () -> engine.eval(program));
    engine = factory.getScriptEngine();
    engine.put("items", List.of("a", "b"));
    assertEquals("b", engine.eval(program));
  }
}
