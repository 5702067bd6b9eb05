package dev.tagalong.script;

import static java.util.Objects.requireNonNullElseGet;

import java.io.Reader;
import java.io.Writer;
import java.lang.ref.WeakReference;
import java.util.function.Function;
import javax.script.ScriptContext;
import org.graalvm.polyglot.Context;

/**
 * The reader and writers behind a context's standard ports: those of the latest script context.
 *
 * <p>Truffle keeps a context's streams until nothing can reach the context. A script context leads
 * through its bindings back to the context, so to hold it strongly here would keep both for ever.
 */
final class Streams {
  private WeakReference<ScriptContext> latest;

  /** What the latest script context had, for a procedure that outlives it. */
  private Reader reader;

  private Writer writer;
  private Writer errorWriter;

  Streams(ScriptContext initial) {
    follow(initial);
  }

  void follow(ScriptContext scriptContext) {
    latest = new WeakReference<>(scriptContext);
    reader = scriptContext.getReader();
    writer = scriptContext.getWriter();
    errorWriter = scriptContext.getErrorWriter();
  }

  /** A script context may have null for any of the three. */
  Context.Builder connect(Context.Builder builder) {
    return builder
        .in(
            new ReaderStream(
                () ->
                    requireNonNullElseGet(
                        current(ScriptContext::getReader, reader), Reader::nullReader)))
        .out(
            new WriterStream(
                () ->
                    requireNonNullElseGet(
                        current(ScriptContext::getWriter, writer), Writer::nullWriter)))
        .err(
            new WriterStream(
                () ->
                    requireNonNullElseGet(
                        current(ScriptContext::getErrorWriter, errorWriter), Writer::nullWriter)));
  }

  private <T> T current(Function<ScriptContext, T> stream, T remembered) {
    ScriptContext scriptContext = latest.get();
    return scriptContext == null ? remembered : stream.apply(scriptContext);
  }
}
