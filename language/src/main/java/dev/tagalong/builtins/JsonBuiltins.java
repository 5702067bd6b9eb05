package dev.tagalong.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.context.Machine;
import dev.tagalong.io.TextInputPort;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.ErrorObject.Kind;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;

/** The errors of SRFI 180. They are error objects, so that they are reported like any other. */
final class JsonBuiltins {
  private JsonBuiltins() {}

  @Builtin("%json-error?")
  static boolean isJsonError(Object value) {
    return value instanceof ErrorObject error
        && (error.kind() == Kind.JSON_READ || error.kind() == Kind.JSON_WRITE);
  }

  @Builtin("%json-read-error")
  static void readError(SchemeString placeAndReason) {
    throw invalidIn(placeAndReason.toString());
  }

  @Builtin("%json-write-error")
  static void writeError(SchemeString reason, Object value) {
    throw SchemeError.of(Kind.JSON_WRITE, "invalid JSON: " + reason, value);
  }

  /** As {@code peek-char}, but bytes that the port cannot decode are not JSON either. */
  @Builtin(value = "%json-peek", inline = true)
  static Object peek(Machine machine, TextInputPort port) {
    try {
      return InputBuiltins.peekChar(machine, port);
    } catch (SchemeError e) {
      throw asJsonError(e);
    }
  }

  @TruffleBoundary
  private static SchemeError asJsonError(SchemeError e) {
    return e.payload() instanceof ErrorObject error && error.kind() == Kind.READ
        ? invalidIn(error.message()).withHint(error.hint())
        : e;
  }

  private static SchemeError invalidIn(String placeAndReason) {
    return SchemeError.of(Kind.JSON_READ, "invalid JSON in " + placeAndReason);
  }
}
