/**
 * The Scheme language. Hosts reach it through the polyglot API or JSR-223, which find it by the
 * services below, so nearly all of its packages are closed. On the class path the files in
 * META-INF/services do the same.
 */
module dev.tagalong {
  requires transitive dev.tagalong.encoding;
  requires transitive java.scripting;
  requires transitive org.graalvm.polyglot;
  requires java.logging;
  requires org.graalvm.truffle;
  requires static jdk.management;
  requires static org.jspecify;

  exports dev.tagalong.script;

  uses com.oracle.truffle.api.provider.TruffleLanguageProvider;

  provides com.oracle.truffle.api.TruffleRuntimeAccess with
      dev.tagalong.interop.InterpreterWarning;
  provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
      dev.tagalong.SchemeLanguageProvider;
  provides javax.script.ScriptEngineFactory with
      dev.tagalong.script.SchemeScriptEngineFactory;
}
