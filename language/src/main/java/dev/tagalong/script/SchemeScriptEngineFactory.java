package dev.tagalong.script;

import dev.tagalong.SchemeLanguage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.jspecify.annotations.Nullable;

/** Makes the script engines named {@code scheme}. Each is also {@link AutoCloseable}. */
public final class SchemeScriptEngineFactory implements ScriptEngineFactory {
  static final String ID = "scheme";

  private final Contexts contexts;

  /** Its engines have a polyglot context's default permissions: no files and no host classes. */
  public SchemeScriptEngineFactory() {
    this(() -> Context.newBuilder(ID));
  }

  /**
   * Its engines have the permissions and options of these builders.
   *
   * @param builders gives a new builder each time; the engine sets its streams
   */
  public SchemeScriptEngineFactory(Supplier<Context.Builder> builders) {
    this(new Contexts(Objects.requireNonNull(builders), false));
  }

  private SchemeScriptEngineFactory(Contexts contexts) {
    this.contexts = contexts;
  }

  /**
   * A factory whose engines can use the lists, maps, arrays, records and lambdas that the host puts
   * in. They still have no files, no class look-up, no reflection and no other method that is not
   * exported.
   */
  public static SchemeScriptEngineFactory withHostData() {
    return new SchemeScriptEngineFactory(
        new Contexts(() -> Context.newBuilder(ID).allowHostAccess(hostDataAccess()), true));
  }

  /**
   * The access of {@link #withHostData}, for a {@link Context.Builder}. The lambdas that it opens
   * are those of the JDK's own functional interfaces.
   */
  public static HostAccess hostDataAccess() {
    return HostData.UNSANDBOXED;
  }

  /**
   * Opens the same data as {@link #hostDataAccess}, in a form that {@code
   * SandboxPolicy.CONSTRAINED} accepts. A procedure converts only to the JDK's own functional
   * interfaces, and a view of a list or map does not convert its elements to a type argument.
   */
  public static HostAccess sandboxedHostDataAccess() {
    return HostData.SANDBOXED;
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new SchemeScriptEngine(this, contexts);
  }

  @Override
  public String getEngineName() {
    return "Tagalong";
  }

  @Override
  public String getEngineVersion() {
    return SchemeLanguage.VERSION;
  }

  @Override
  public List<String> getExtensions() {
    return List.of("scm", "sld");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-scheme");
  }

  @Override
  public List<String> getNames() {
    return List.of(ID, "Scheme", "tagalong", "Tagalong");
  }

  @Override
  public String getLanguageName() {
    return "Scheme";
  }

  @Override
  public String getLanguageVersion() {
    return "R7RS";
  }

  /** THREADING is null: only one thread at a time may use an engine. */
  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.NAME -> ID;
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    List<String> words = new ArrayList<>(List.of("host-invoke", object, "'".concat(method)));
    words.addAll(List.of(arguments));
    return "(" + String.join(" ", words) + ")";
  }

  @Override
  public String getOutputStatement(String text) {
    return "(display \"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\")";
  }

  @Override
  public String getProgram(String... statements) {
    return "(import (tagalong host))\n" + String.join("\n", List.of(statements));
  }
}
