package dev.tagalong.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.script.SchemeScriptEngineFactory;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The JSR-223 engine that may use the host's collections, arrays and lambdas. */
public class HostDataTest {
  private ScriptEngine engine;

  interface Pricing {
    double price(int count, String item);
  }

  /** An interface whose lambdas any context can call. */
  @FunctionalInterface
  public interface Exported {
    @HostAccess.Export
    int twice(int x);
  }

  private void open(SchemeScriptEngineFactory factory) throws ScriptException {
    engine = factory.getScriptEngine();
    engine.put("items", new ArrayList<>(List.of(1, 2)));
    engine.put("tags", Set.of("a"));
    engine.put("table", new HashMap<>(Map.of("half", (DoubleUnaryOperator) x -> x / 2)));
    engine.put("array", new int[] {3});
    engine.put("shout", (UnaryOperator<String>) text -> text + "!");
    engine.put("order", (Comparator<String>) String::compareTo);
    engine.put("price", (Pricing) (count, item) -> count * item.length());
    engine.eval("(import (tagalong host))");
  }

  @AfterEach
  void close() throws Exception {
    if (engine != null) {
      ((AutoCloseable) engine).close();
    }
  }

  private static final Map<String, Object> USES =
      Map.of(
          "(host->list items)",
          List.of(1L, 2L),
          "(host->list tags)",
          List.of("a"),
          "((host-ref table \"half\") 3.0)",
          1.5,
          "(host-set! array 0 4) (host-ref array 0)",
          4L,
          "(host-length items)",
          2L,
          "(map shout '(\"a\"))",
          List.of("a!"),
          "(order \"a\" \"b\")",
          -1L,
          "(price 2 \"tea\")",
          6.0);

  @Test
  void oneLineOpensTheHostsData() throws ScriptException {
    open(SchemeScriptEngineFactory.withHostData());
    for (Map.Entry<String, Object> use : USES.entrySet()) {
      assertEquals(use.getValue(), engine.eval(use.getKey()), use.getKey());
    }
  }

  @Test
  void theDefaultRefusesAndNamesThatLine() throws ScriptException {
    open(new SchemeScriptEngineFactory());
    for (String use : USES.keySet()) {
      String message = assertThrows(ScriptException.class, () -> engine.eval(use)).getMessage();
      assertTrue(message.contains("SchemeScriptEngineFactory.withHostData()"), message);
    }
  }

  @Test
  void methodsClassesAndFilesStayClosed() throws ScriptException {
    open(SchemeScriptEngineFactory.withHostData());
    for (String use :
        List.of(
            "(host-invoke items 'getClass)",
            "(host-invoke items 'clear)",
            "(host-invoke shout 'getClass)",
            "(host-invoke price 'getClass)",
            "(host-ref array 'class)",
            "(host-type \"java.lang.System\")",
            "(open-input-file \"pom.xml\")",
            "(car items)")) {
      String message = assertThrows(ScriptException.class, () -> engine.eval(use)).getMessage();
      assertFalse(message.contains("withHostData"), message);
    }
  }

  @Test
  void aLambdaOfTheHostsOwnInterfaceGoesInAndComesBack() throws Exception {
    open(SchemeScriptEngineFactory.withHostData());
    Pricing free = (_, _) -> 0;
    engine.eval("(define (same f) (f 1 \"x\") f)");
    assertSame(free, ((Invocable) engine).invokeFunction("same", free));
    assertThrows(ScriptException.class, () -> engine.eval("(price 1)"));
    assertThrows(ScriptException.class, () -> engine.eval("(price \"two\" \"tea\")"));
  }

  @Test
  void everyInterfaceOfJavaUtilFunctionIsCallable() throws IOException, ClassNotFoundException {
    Path directory =
        FileSystems.getFileSystem(URI.create("jrt:/"))
            .getPath("modules/java.base/java/util/function");
    try (Stream<Path> files = Files.list(directory);
        Context context =
            Context.newBuilder("scheme")
                .allowHostAccess(SchemeScriptEngineFactory.hostDataAccess())
                .build()) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString().replace(".class", "");
        Class<?> type = Class.forName(Supplier.class.getPackageName() + "." + name);
        Object function =
            Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (_, _, _) -> null);
        assertTrue(context.asValue(function).canExecute(), name);
      }
    }
  }

  @Test
  void aContextCallsALambdaWhoseMethodIsExported() {
    try (Context context =
        Context.newBuilder("scheme")
            .allowHostAccess(SchemeScriptEngineFactory.hostDataAccess())
            .build()) {
      context.getBindings("scheme").putMember("twice", (Exported) x -> 2 * x);
      assertEquals(4, context.eval("scheme", "(twice 2)").asInt());
    }
  }
}
