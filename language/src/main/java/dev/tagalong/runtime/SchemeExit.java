package dev.tagalong.runtime;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** Ends the evaluation with a status. The host decides whether that ends its process. */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial")
public final class SchemeExit extends AbstractTruffleException {
  private final int status;

  public SchemeExit(int status) {
    super("exit");
    this.status = status;
  }

  /** The same exit for another thread, as an exception gathers the frames that it leaves. */
  public SchemeExit again() {
    return new SchemeExit(status);
  }

  @ExportMessage
  ExceptionType getExceptionType() {
    return ExceptionType.EXIT;
  }

  @ExportMessage
  int getExceptionExitStatus() {
    return status;
  }
}
