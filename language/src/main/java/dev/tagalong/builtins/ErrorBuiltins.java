package dev.tagalong.builtins;

import dev.tagalong.context.Machine;
import dev.tagalong.io.Printer;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.Values;
import java.util.List;

/** Raising, and error objects. */
final class ErrorBuiltins {
  private ErrorBuiltins() {}

  @Builtin("raise")
  static void raise(Object payload) {
    throw SchemeError.raise(payload);
  }

  @Builtin("error")
  static void error(Values values, Object message, Object... irritants) {
    List<Object> details = List.of(irritants);
    String text = Printer.display(values, message);
    // R6RS style, as in (error 'who "message" irritant ...), which much portable code uses.
    if (!(message instanceof SchemeString)
        && !details.isEmpty()
        && details.getFirst() instanceof SchemeString rest) {
      text = Boolean.FALSE.equals(message) ? rest.toString() : text + ": " + rest;
      details = details.subList(1, details.size());
    }
    throw SchemeError.raise(new ErrorObject(ErrorObject.Kind.GENERAL, text, details, null));
  }

  /** Raises an object that has no handler left, from where it was first raised if that is known. */
  @Builtin("%unhandled")
  static void unhandled(Machine machine, Object payload) {
    SchemeError last = machine.lastError;
    throw last != null && machine.context.values.eqv(last.payload(), payload)
        ? last
        : SchemeError.raise(payload);
  }

  @Builtin("%handler-returned")
  static void handlerReturned(Machine machine, Object payload) {
    SchemeError error =
        SchemeError.of("an exception handler returned from a non-continuable raise of", payload);
    SchemeError last = machine.lastError;
    throw last != null && last.site() != null ? error.at(last.site()) : error;
  }

  @Builtin("%read-error")
  static void readError(SchemeString message, Object... irritants) {
    throw SchemeError.of(ErrorObject.Kind.READ, message.toString(), irritants);
  }

  @Builtin("%type-error")
  static void typeError(Symbol who, SchemeString expected, Object actual) {
    throw SchemeError.wrongType(expected.toString(), actual).in(who.name);
  }

  @Builtin(value = "error-object?", inline = true, pure = true)
  static boolean isErrorObject(Object value) {
    return value instanceof ErrorObject;
  }

  @Builtin("error-object-message")
  static SchemeString message(ErrorObject error) {
    return SchemeString.of(error.message());
  }

  @Builtin("error-object-irritants")
  static Object irritants(Values values, ErrorObject error) {
    return values.list(error.irritants());
  }

  @Builtin("read-error?")
  static boolean isReadError(Object value) {
    return value instanceof ErrorObject error && error.kind().isRead();
  }

  @Builtin("file-error?")
  static boolean isFileError(Object value) {
    return value instanceof ErrorObject error && error.kind() == ErrorObject.Kind.FILE;
  }
}
