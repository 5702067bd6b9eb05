package dev.tagalong.runtime;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the closures of one lambda expression share.
 *
 * <p>A call passes its words in the machine's registers and its references in Truffle's argument
 * array, after the closure itself. It returns the result's reference, and its word in a register.
 */
public abstract class Code extends Entries {
  private static final int REMEMBERED_COUNTS = 64;
  private static final @Nullable CallTarget[] NO_TARGETS = {};

  /** Null for an anonymous procedure. */
  public final @Nullable String name;

  private @Nullable CallTarget[] targets = NO_TARGETS;

  protected Code(@Nullable String name, @Nullable Entry bridge) {
    super(bridge);
    this.name = name;
  }

  /**
   * The entry for a call with this many arguments, or null if the procedure takes no such number.
   */
  public final @Nullable CallTarget target(int argumentCount) {
    CallTarget known = madeTarget(argumentCount);
    return known != null ? known : remember(argumentCount);
  }

  /** As {@link #target}, but null if there has been no such call yet. */
  public final @Nullable CallTarget madeTarget(int argumentCount) {
    CallTarget[] byCount = targets;
    return argumentCount < byCount.length ? byCount[argumentCount] : null;
  }

  @TruffleBoundary
  private synchronized @Nullable CallTarget remember(int argumentCount) {
    CallTarget target = findTarget(argumentCount);
    if (argumentCount < REMEMBERED_COUNTS) {
      targets = Arrays.copyOf(targets, Math.max(targets.length, argumentCount + 1));
      targets[argumentCount] = target;
    }
    if (argumentCount <= Entry.MOST_ARGUMENTS
        && target instanceof RootCallTarget made
        && made.getRootNode() instanceof Root root) {
      root.serve(this, argumentCount);
    }
    return target;
  }

  /** Gives the same target every time for a count. Called with this object's lock held. */
  protected abstract @Nullable CallTarget findTarget(int argumentCount);

  /** Whether the code never looks at its closure, so that a caller need not pass it. */
  public abstract boolean isClosed();

  /** The argument counts it takes, as in "2 arguments" or "at least 1 argument". */
  protected abstract String describeArity();

  /** The error for a call with a number of arguments that it does not take. */
  @TruffleBoundary
  public final SchemeError arityError(int argumentCount) {
    return SchemeError.of("expected " + describeArity() + ", but got " + argumentCount)
        .in(name == null ? "anonymous procedure" : name);
  }
}
