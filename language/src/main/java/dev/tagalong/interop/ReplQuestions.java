package dev.tagalong.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.tagalong.expander.Inquiries;
import dev.tagalong.io.Printer;
import dev.tagalong.runtime.MemberNames;
import java.util.List;
import java.util.function.Function;

/**
 * What the {@code tagalong} command's REPL asks of its context. It is a function of a question's
 * name and its subject, and is not public API.
 */
@ExportLibrary(InteropLibrary.class)
public final class ReplQuestions implements TruffleObject {
  /** The unlisted member of {@code (interaction-environment)} that gives this. */
  public static final String MEMBER = "#<repl questions>";

  /** How many characters of a value "abbreviate" gives before its dots. */
  public static final int LONGEST_VALUE = 4000;

  private final HostBridge bridge;

  ReplQuestions(HostBridge bridge) {
    this.bridge = bridge;
  }

  @ExportMessage
  boolean isExecutable() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  Object execute(Object[] arguments) throws UnsupportedTypeException {
    if (arguments.length != 2) {
      throw UnsupportedTypeException.create(arguments);
    }
    Object subject = bridge.receive(arguments[1]);
    return switch (arguments[0].toString()) {
      case "abbreviate" -> Printer.abbreviate(bridge.values, subject, LONGEST_VALUE);
      case "expansion" -> ask(inquiries -> inquiries.expansion(subject.toString()));
      case "exports" -> ask(inquiries -> inquiries.exports(subject.toString()));
      case "own libraries" -> ask(Inquiries::ownLibraries);
      default -> throw UnsupportedTypeException.create(arguments);
    };
  }

  private Object ask(Function<Inquiries, List<String>> question) {
    return new MemberNames(bridge.interpreter.inquire(question).toArray(new String[0]));
  }
}
