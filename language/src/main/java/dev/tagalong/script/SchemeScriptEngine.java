package dev.tagalong.script;

import static dev.tagalong.script.SchemeScriptEngineFactory.ID;

import dev.tagalong.interop.Interfaces;
import dev.tagalong.runtime.JavaExceptionReport;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Runs scripts in the {@link Session} that goes with their engine-scope bindings. */
final class SchemeScriptEngine extends AbstractScriptEngine
    implements Compilable, Invocable, AutoCloseable {
  private static final Object MISSING = new Object();

  private final ScriptEngineFactory factory;
  private final Contexts contexts;

  /** Those of the host's own bindings. */
  private final Sessions mirrored = new Sessions();

  /** Those of the bindings that this engine made. */
  private final Set<Session> viewed =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  SchemeScriptEngine(ScriptEngineFactory factory, Contexts contexts) {
    this.factory = factory;
    this.contexts = contexts;
    // These bindings are the ones likely to run long jobs, and further ones to come and go.
    context.setBindings(newBindings(false), ScriptContext.ENGINE_SCOPE);
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public Bindings createBindings() {
    return newBindings(true);
  }

  private Bindings newBindings(boolean sharesEngine) {
    Session session = new Session(contexts, sharesEngine, context);
    viewed.add(session);
    return new SessionBindings(session);
  }

  /**
   * The bindings of another engine are like any others once it is closed, or has other permissions.
   */
  private Session session(ScriptContext scriptContext) {
    Bindings bindings = scriptContext.getBindings(ScriptContext.ENGINE_SCOPE);
    return bindings instanceof SessionBindings view
            && (view.session.isOpenIn(contexts) || viewed.contains(view.session))
        ? view.session
        : mirrored.of(bindings, () -> new Session(contexts, true, context));
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext scriptContext) throws ScriptException {
    return eval(source(script, scriptContext), scriptContext);
  }

  @Override
  public @Nullable Object eval(Reader reader, ScriptContext scriptContext) throws ScriptException {
    return eval(read(reader), scriptContext);
  }

  private @Nullable Object eval(Source source, ScriptContext scriptContext) throws ScriptException {
    return run(scriptContext, polyglot -> Session.toJava(polyglot.eval(source)));
  }

  private static Source source(String script, ScriptContext scriptContext) {
    Objects.requireNonNull(script, "the script is null");
    String name = Objects.toString(scriptContext.getAttribute(ScriptEngine.FILENAME), "script");
    return Source.newBuilder(ID, script, name).buildLiteral();
  }

  private static String read(Reader reader) throws ScriptException {
    try {
      return reader.readAllAsString();
    } catch (IOException e) {
      throw new ScriptException(e);
    }
  }

  private <T> @Nullable T run(ScriptContext scriptContext, Function<Context, @Nullable T> work)
      throws ScriptException {
    try {
      return session(scriptContext).run(scriptContext, work);
    } catch (PolyglotException e) {
      throw failure(e);
    }
  }

  private static ScriptException failure(PolyglotException cause) {
    SourceSection at = cause.getSourceLocation();
    String message =
        cause.isExit() ? "exit with status " + cause.getExitStatus() : cause.getMessage();
    ScriptException failure;
    if (cause.isHostException()) {
      failure = failureInJava(cause.asHostException());
    } else if (at == null) {
      failure = new ScriptException(message);
    } else {
      failure =
          new ScriptException(
              message, at.getSource().getName(), at.getStartLine(), at.getStartColumn());
    }
    failure.initCause(cause);
    return failure;
  }

  private static ScriptException failureInJava(Throwable exception) {
    JavaExceptionReport report = JavaExceptionReport.of(exception);
    if (report == null || report.getStackTrace().length == 0) {
      return new ScriptException(exception.toString());
    }
    StackTraceElement at = report.getStackTrace()[0];
    return new ScriptException(exception.toString(), at.getFileName(), at.getLineNumber());
  }

  /** Only reads the script: what it means depends on where it runs, so it is expanded then. */
  @Override
  public CompiledScript compile(String script) throws ScriptException {
    Source source = source(script, context);
    try {
      session(context).polyglot().parse(source);
    } catch (PolyglotException unreadable) {
      throw failure(unreadable);
    }
    return new CompiledScript() {
      @Override
      public @Nullable Object eval(ScriptContext scriptContext) throws ScriptException {
        return SchemeScriptEngine.this.eval(source, scriptContext);
      }

      @Override
      public ScriptEngine getEngine() {
        return SchemeScriptEngine.this;
      }
    };
  }

  @Override
  public CompiledScript compile(Reader reader) throws ScriptException {
    return compile(read(reader));
  }

  @Override
  public @Nullable Object invokeFunction(String name, Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invoke(null, name, arguments, Session::toJava);
  }

  /** Calls the procedure in a field of a record. */
  @Override
  public @Nullable Object invokeMethod(Object record, String name, Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invoke(checked(record), name, arguments, Session::toJava);
  }

  /** The name is looked up during the run, when the script context's bindings are in place. */
  private @Nullable Object invoke(
      @Nullable Value record,
      String name,
      Object @Nullable [] arguments,
      Function<Value, @Nullable Object> convert)
      throws ScriptException, NoSuchMethodException {
    Objects.requireNonNull(name, "the name is null");
    Object[] actual =
        arguments == null
            ? new Object[0]
            : Arrays.stream(arguments).map(session(context)::toScheme).toArray();
    Object result =
        run(
            context,
            _ ->
                procedure(record, name) instanceof Value procedure
                    ? convert.apply(procedure.execute(actual))
                    : MISSING);
    if (result == MISSING) {
      throw new NoSuchMethodException("there is no procedure named " + name);
    }
    return result;
  }

  private Value checked(Object record) {
    Value value = session(context).polyglot().asValue(record);
    if (value.isHostObject() || !value.hasMembers()) {
      throw new IllegalArgumentException("not a Scheme record: " + record);
    }
    return value;
  }

  private @Nullable Value procedure(@Nullable Value record, String name) {
    Value member = (record == null ? session(context).topLevel() : record).getMember(name);
    return member != null && member.canExecute() ? member : null;
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    return implement(null, type);
  }

  @Override
  public <T> @Nullable T getInterface(Object record, Class<T> type) {
    return implement(checked(record), type);
  }

  private <T> @Nullable T implement(@Nullable Value record, @Nullable Class<T> type) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException("not an interface: " + type);
    }
    Function<Context, @Nullable Boolean> isComplete =
        _ ->
            Interfaces.abstractMethods(type).stream()
                .allMatch(method -> procedure(record, method.getName()) != null);
    if (!Objects.requireNonNull(session(context).run(context, isComplete))) {
      return null;
    }
    return Interfaces.implement(
        type, (_, method, arguments) -> implementation(record, method, arguments));
  }

  private @Nullable Object implementation(
      @Nullable Value record, Method method, Object @Nullable [] arguments) throws Throwable {
    Class<?> result = method.getReturnType();
    try {
      return invoke(
          record,
          method.getName(),
          arguments,
          value -> result == void.class ? null : value.as(result));
    } catch (ScriptException failure) {
      throw failure.getCause();
    }
  }

  @Override
  public void close() {
    List.copyOf(viewed).forEach(Session::close);
    mirrored.all().forEach(Session::close);
  }
}
