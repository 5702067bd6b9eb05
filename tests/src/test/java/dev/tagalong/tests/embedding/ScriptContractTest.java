package dev.tagalong.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.script.SchemeScriptEngineFactory;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntSupplier;
import javax.script.Bindings;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the documentation of {@code javax.script} promises of bindings, contexts and calls. */
class ScriptContractTest {
  private final ScriptEngineFactory factory = SchemeScriptEngineFactory.withHostData();
  private final ScriptEngine engine = factory.getScriptEngine();

  @AfterEach
  void close() throws Exception {
    ((AutoCloseable) engine).close();
  }

  @Test
  void readOnlyBindingsStayAsTheyAre() throws ScriptException {
    Bindings constants = new SimpleBindings(Map.of("x", 1));
    assertEquals(7L, engine.eval("(define y 2) (set! x 5) (+ x y)", constants));
    assertEquals(2L, engine.eval("(+ x 1)", constants));
  }

  @Test
  void aCopyHasOnlyTheVariables() throws ScriptException {
    Bindings first = new SimpleBindings();
    engine.eval("(define z 1) (define-syntax m (syntax-rules () ((_) 7)))", first);
    assertEquals(Set.of("z", "dev.tagalong.session"), first.keySet());
    Bindings copy = new SimpleBindings(new HashMap<>(first));
    assertThrows(ScriptException.class, () -> engine.eval("(m)", copy));
    assertEquals(7L, engine.eval("(m)", first));
  }

  @Test
  void wrappersOfOneMapShareAContext() throws ScriptException {
    Map<String, Object> map = new HashMap<>();
    engine.eval("(define-syntax m (syntax-rules () ((_) 7)))", new SimpleBindings(map));
    assertEquals(7L, engine.eval("(m)", new SimpleBindings(map)));
  }

  @Test
  void clearedBindingsStartAfresh() throws ScriptException {
    Bindings pooled = new SimpleBindings();
    engine.eval("(define-syntax m (syntax-rules () ((_) 7)))", pooled);
    pooled.clear();
    pooled.put("x", 1);
    assertEquals(1L, engine.eval("x", pooled));
    assertThrows(ScriptException.class, () -> engine.eval("(m)", pooled));
  }

  @Test
  void bindingsOutliveTheirEngine() throws Exception {
    ScriptEngine other = factory.getScriptEngine();
    List<Bindings> both = List.of(new SimpleBindings(), other.createBindings());
    for (Bindings bindings : both) {
      other.eval("(define z 1) (define (f) z) (define items '(1))", bindings);
    }
    ((AutoCloseable) other).close();
    for (Bindings bindings : both) {
      engine.eval("(set! z (+ z 1))", bindings);
      assertEquals(2L, bindings.get("z"));
      assertThrows(ScriptException.class, () -> engine.eval("(f)", bindings));
    }
  }

  @Test
  void bindingsDoNotBringTheirEnginesPermissions() throws ScriptException {
    Bindings bindings = engine.createBindings();
    bindings.put("items", List.of(1));
    String script = "(import (tagalong host)) (host-length items)";
    assertEquals(1L, engine.eval(script, bindings));
    ScriptEngine strict = new SchemeScriptEngineFactory().getScriptEngine();
    assertThrows(ScriptException.class, () -> strict.eval(script, bindings));
  }

  @Test
  void theViewsOfBindingsWriteThrough() throws ScriptException {
    Bindings bindings = engine.getBindings(ScriptContext.ENGINE_SCOPE);
    bindings.putAll(Map.of("x", 1, "y", 2));
    bindings.replaceAll((_, value) -> (Long) value * 10);
    assertEquals(10L, bindings.entrySet().iterator().next().setValue(3));
    assertEquals(23L, engine.eval("(+ x y)"));
    bindings.values().remove(20L);
    assertEquals(Set.of("x"), bindings.keySet());
  }

  @Test
  void aNestedEvalHasItsOwnStreamsAndScopes() throws ScriptException {
    Bindings shared = new SimpleBindings();
    ScriptContext outer = contextOf(shared, "outer");
    ScriptContext inner = contextOf(shared, "inner");
    shared.put(
        "nested",
        (Callable<Object>) () -> engine.eval("(display who) (display (read-string 5))", inner));
    engine.eval("(display who) (nested) (display who) (display (read-string 5))", outer);
    assertEquals("innerinner", inner.getWriter().toString());
    assertEquals("outerouterouter", outer.getWriter().toString());
    assertEquals(Set.of("nested", "dev.tagalong.session"), shared.keySet());
  }

  private static ScriptContext contextOf(Bindings engineScope, String who) {
    ScriptContext context = new SimpleScriptContext();
    context.setBindings(engineScope, ScriptContext.ENGINE_SCOPE);
    context.setBindings(new SimpleBindings(Map.of("who", who)), ScriptContext.GLOBAL_SCOPE);
    context.setWriter(new StringWriter());
    context.setReader(new StringReader(who));
    return context;
  }

  @Test
  void aContextMayHaveNoStreams() throws ScriptException {
    engine.getContext().setWriter(null);
    engine.getContext().setReader(null);
    assertEquals(true, engine.eval("(display 1) (eof-object? (read))"));
  }

  @Test
  void invokingSeesEveryScope() throws Exception {
    engine.setBindings(
        new SimpleBindings(Map.of("getAsInt", (IntSupplier) () -> 4)), ScriptContext.GLOBAL_SCOPE);
    engine.setBindings(
        new SimpleBindings(Map.of("five", (IntSupplier) () -> 5)), ScriptContext.ENGINE_SCOPE);
    assertEquals(5, ((Number) ((Invocable) engine).invokeFunction("five")).intValue());
    assertEquals(4, ((Invocable) engine).getInterface(IntSupplier.class).getAsInt());
  }

  @Test
  void aJavaExceptionHasItsClassAndLine() {
    engine.put("parse", (Function<String, Integer>) Integer::valueOf);
    ScriptException e = assertThrows(ScriptException.class, () -> engine.eval("\n(parse \"NA\")"));
    assertTrue(
        e.getMessage().startsWith("java.lang.NumberFormatException: For input"), e::toString);
    assertEquals(2, e.getLineNumber());
  }

  @Test
  void nullsAreRefused() {
    assertThrows(NullPointerException.class, () -> engine.eval((String) null));
    assertThrows(NullPointerException.class, () -> ((Invocable) engine).invokeFunction(null));
    assertThrows(
        IllegalArgumentException.class, () -> ((Invocable) engine).invokeMethod(null, "f"));
    assertThrows(NullPointerException.class, () -> factory.getMethodCallSyntax("a", null));
    assertThrows(NullPointerException.class, () -> factory.getProgram("1", null));
  }
}
