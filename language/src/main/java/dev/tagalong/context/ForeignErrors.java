package dev.tagalong.context;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.SchemeError;
import org.jspecify.annotations.Nullable;

/** In Scheme, a foreign exception is an error object that has the exception as its one irritant. */
public final class ForeignErrors {
  private ForeignErrors() {}

  /** What to throw for it, so that it gathers a place and callers as Scheme's own errors do. */
  public static AbstractTruffleException raise(AbstractTruffleException exception) {
    return exception instanceof SchemeError || !isCatchable(exception)
        ? exception
        : wrap(exception);
  }

  static SchemeError wrap(AbstractTruffleException foreign) {
    return SchemeError.of(messageOf(foreign), foreign).in(null);
  }

  /** The exception that a raised object stands for, if any. */
  public static @Nullable AbstractTruffleException unwrap(Object raised) {
    return raised instanceof ErrorObject error
            && error.irritants().size() == 1
            && error.irritants().getFirst() instanceof AbstractTruffleException foreign
            && error.message().equals(messageOf(foreign))
        ? foreign
        : null;
  }

  /** Its class and its message. */
  public static String describe(AbstractTruffleException foreign) {
    String type = classOf(foreign);
    String message = messageOf(foreign);
    return type == null || message.startsWith(type) ? message : type + ": " + message;
  }

  public static boolean isCatchable(AbstractTruffleException exception) {
    try {
      ExceptionType type = InteropLibrary.getUncached().getExceptionType(exception);
      return type == ExceptionType.RUNTIME_ERROR || type == ExceptionType.PARSE_ERROR;
    } catch (UnsupportedMessageException e) {
      throw CompilerDirectives.shouldNotReachHere(e);
    }
  }

  private static String messageOf(AbstractTruffleException foreign) {
    String message = foreign.getMessage();
    if (message != null && !message.isEmpty()) {
      return message;
    }
    String type = classOf(foreign);
    return type == null ? "the host raised an exception" : type;
  }

  private static @Nullable String classOf(AbstractTruffleException foreign) {
    InteropLibrary interop = InteropLibrary.getUncached();
    try {
      return interop.asString(interop.getMetaQualifiedName(interop.getMetaObject(foreign)));
    } catch (UnsupportedMessageException hasNoClass) {
      return null;
    }
  }
}
