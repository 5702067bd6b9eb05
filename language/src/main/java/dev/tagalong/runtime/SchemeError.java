package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A non-continuable raise on its way to the current handler.
 *
 * <p>The handler cannot return to the raise, so the Java stack is simply dropped; the dynamic state
 * (handlers, winders and parameters) is not on that stack and stays as it was.
 *
 * <p>A builtin throws one of these with only the cause as its message. The builtin's node adds its
 * name and position.
 */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial")
public final class SchemeError extends AbstractTruffleException {
  /** The member that gives hosts the full text: position, source line and backtrace. */
  private static final String REPORT = "report";

  /** The member that gives hosts the object that was raised. */
  private static final String RAISED = "raised";

  /** The members of a raised error object, which the exception has too. */
  private static final String MESSAGE = "message";

  private static final String IRRITANTS = "irritants";

  private static final int TRACED_FRAMES = 128;

  private Object payload;
  private boolean awaitsName;
  private @Nullable Site site;
  private @Nullable SchemeError origin;
  private @Nullable List<Site> savedCallers;
  private @Nullable UntracedCallers untracedCallers;
  private @Nullable String summary;
  private @Nullable String report;
  private @Nullable Object exposed;
  private boolean incompleteSource;

  private SchemeError(Object payload, boolean awaitsName) {
    this(payload, awaitsName, null);
  }

  private SchemeError(Object payload, boolean awaitsName, @Nullable Node thrower) {
    super(null, null, TRACED_FRAMES, thrower);
    this.payload = payload;
    this.awaitsName = awaitsName;
  }

  /** Raises any boxed value as it is. */
  @TruffleBoundary
  public static SchemeError raise(Object payload) {
    return new SchemeError(payload, false);
  }

  @TruffleBoundary
  public static SchemeError of(String message, Object... irritants) {
    return of(ErrorObject.Kind.GENERAL, message, irritants);
  }

  @TruffleBoundary
  public static SchemeError of(ErrorObject.Kind kind, String message, Object... irritants) {
    return new SchemeError(new ErrorObject(kind, message, List.of(irritants), null), true);
  }

  /** As in {@code wrongType("a pair", 5L)}. */
  @TruffleBoundary
  public static SchemeError wrongType(String expected, Object actual) {
    return of("expected " + expected + ", but got", actual);
  }

  /** As in {@code badIndex(3, "a vector", 3)}. */
  @TruffleBoundary
  public static SchemeError badIndex(long index, String container, int length) {
    return of("index " + index + " is out of range for " + container + " of length " + length);
  }

  /** If this error is new, a copy whose stack trace starts at a node, which Truffle cannot add. */
  public SchemeError thrownBy(Node node) {
    boolean isNew = site == null && savedCallers == null && report == null && !incompleteSource;
    return isNew ? new SchemeError(payload, awaitsName, node).after(origin) : this;
  }

  /** Says that this passes on the error of a task, whose backtrace then comes first. */
  public SchemeError after(@Nullable SchemeError failure) {
    origin = failure;
    return this;
  }

  public @Nullable SchemeError origin() {
    return origin;
  }

  /** Sets the position, unless one is already known. */
  public SchemeError at(Site place) {
    if (site == null) {
      site = place;
    }
    return this;
  }

  /** Sets the position of an error found before the code runs. */
  public SchemeError at(@Nullable SourceSection section) {
    return section == null ? this : at(new Site(section, null, null));
  }

  /** Puts the name of the failing builtin before the message, once. */
  @TruffleBoundary
  public SchemeError in(@Nullable String builtin) {
    if (awaitsName && builtin != null && payload instanceof ErrorObject error) {
      payload =
          new ErrorObject(
              error.kind(), builtin + ": " + error.message(), error.irritants(), error.hint());
    }
    awaitsName = false;
    return this;
  }

  public SchemeError withHint(@Nullable String hint) {
    if (payload instanceof ErrorObject error) {
      payload = new ErrorObject(error.kind(), error.message(), error.irritants(), hint);
    }
    return this;
  }

  /** Marks a read error that more input could mend, so that a REPL asks for another line. */
  public SchemeError incomplete() {
    incompleteSource = true;
    return this;
  }

  public Object payload() {
    return payload;
  }

  public @Nullable Site site() {
    return site;
  }

  /** Records the waiting calls that were on the heap, and so are not in Truffle's stack trace. */
  public void noteCallers(List<Site> sites) {
    if (savedCallers == null) {
      savedCallers = sites;
    }
  }

  public List<Site> savedCallers() {
    return savedCallers == null ? List.of() : savedCallers;
  }

  public UntracedCallers untracedCallers() {
    if (untracedCallers == null) {
      untracedCallers = new UntracedCallers(TRACED_FRAMES);
    }
    return untracedCallers;
  }

  public boolean isDescribed() {
    return report != null;
  }

  /** The full text, once the error has been described. */
  public String report() {
    return report == null ? getMessage() : report;
  }

  /** Fixes what the host sees of an error that nothing handled. */
  public void describe(String oneLine, String fullReport, @Nullable Site place) {
    summary = oneLine;
    report = fullReport;
    site = place;
  }

  /** Adds to the description. It goes in the message too, as that is all that most hosts show. */
  @TruffleBoundary
  public void adviseHost(String advice) {
    summary += " (" + advice + ")";
    report += "\n  hint: " + advice;
  }

  /** Gives the payload in the form that the host sees. */
  public void expose(Object exportedPayload) {
    exposed = exportedPayload;
  }

  @Override
  public String getMessage() {
    if (summary != null) {
      return summary;
    }
    return payload instanceof ErrorObject error ? error.message() : "an object was raised";
  }

  @ExportMessage
  ExceptionType getExceptionType() {
    boolean beforeRunning =
        payload instanceof ErrorObject error
            && (error.kind() == ErrorObject.Kind.SYNTAX || error.kind().isRead());
    return beforeRunning ? ExceptionType.PARSE_ERROR : ExceptionType.RUNTIME_ERROR;
  }

  @ExportMessage
  public boolean isExceptionIncompleteSource() {
    return incompleteSource;
  }

  @ExportMessage
  boolean hasSourceLocation() {
    return site != null && site.section() != null;
  }

  @ExportMessage(name = "getSourceLocation")
  SourceSection sourceLocation() throws UnsupportedMessageException {
    if (site == null || site.section() == null) {
      throw UnsupportedMessageException.create();
    }
    return site.section();
  }

  @ExportMessage
  @TruffleBoundary
  Object toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
    return getMessage();
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  private List<String> memberNames() {
    if (exposed == null) {
      return List.of(REPORT);
    }
    return payload instanceof ErrorObject
        ? List.of(REPORT, RAISED, MESSAGE, IRRITANTS)
        : List.of(REPORT, RAISED);
  }

  @ExportMessage
  @TruffleBoundary
  Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    return new MemberNames(memberNames().toArray(new String[0]));
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String member) {
    return memberNames().contains(member);
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException, UnsupportedMessageException {
    if (!isMemberReadable(member)) {
      throw UnknownIdentifierException.create(member);
    } else if (member.equals(REPORT)) {
      return report();
    }
    Object raised = Objects.requireNonNull(exposed);
    return member.equals(RAISED) ? raised : InteropLibrary.getUncached().readMember(raised, member);
  }
}
