package dev.tagalong.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code error} and failing builtins raise.
 *
 * @param irritants boxed values, printed after the message
 * @param hint advice shown only if nothing handles the error
 */
@TypeName("an error object")
public record ErrorObject(
    Kind kind, String message, List<Object> irritants, @Nullable String hint) {
  /** What {@code read-error?}, {@code file-error?} and their like tell apart. */
  public enum Kind {
    GENERAL,
    READ,
    FILE,
    SYNTAX,
    JSON_READ,
    JSON_WRITE,
    /** The four exceptions of SRFI 18. */
    UNCAUGHT,
    TERMINATED,
    ABANDONED,
    TIMEOUT;

    public boolean isRead() {
      return this == READ || this == JSON_READ;
    }
  }
}
