package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.tagalong.nodes.Kinds;
import dev.tagalong.nodes.SchemeRoot;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.value.LocalVariable;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Code;
import dev.tagalong.runtime.FloatWords;
import dev.tagalong.runtime.Positioned;
import dev.tagalong.runtime.Site;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rest of a procedure from some statement on. It is the code of the frames saved there, which
 * are closures: first a link that {@code SavedFrames} owns, then the live locals.
 */
public final class Resumption extends Code implements Positioned {
  /** The call that has returned, the loop that goes on or has ended, or any statement to start. */
  public final Statement statement;

  /** Where control goes from there. */
  public final int outcome;

  @CompilationFinal(dimensions = 1)
  public final int[] live;

  public final LiveSet liveSet;

  /** The variable that takes the one argument, if any does. */
  public final @Nullable LocalVariable destination;

  /** False where bytecode has given up: only the nodes are then sure to get further. */
  final boolean mayCompile;

  private final Kinds[] kinds;

  public Resumption(
      Statement statement,
      int outcome,
      LiveSet live,
      @Nullable LocalVariable destination,
      boolean mayCompile) {
    super(null, statement.setting().bridge());
    this.statement = statement;
    this.outcome = outcome;
    this.live = live.members();
    this.liveSet = live;
    this.destination = destination;
    this.mayCompile = mayCompile;
    this.kinds = new Kinds[mayCompile && statement.setting().bytecode() != null ? live.size() : 0];
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] = new Kinds();
    }
  }

  /** A saved frame whose locals are still to be set, from index 1 on. */
  public Closure allocate() {
    return Closure.allocate(this, live.length + 1);
  }

  public int bytes() {
    return Closure.bytes(live.length + 1);
  }

  /** If bytecode may resume the frame, no float in it is raw. */
  @ExplodeLoop
  public Closure save(VirtualFrame frame) {
    Closure saved = allocate();
    FloatWords floats = statement.layout().floats;
    for (int i = 0; i < live.length; i++) {
      long word = Slots.word(frame, live[i]);
      Object ref = Slots.ref(frame, live[i]);
      if (statement.setting().bytecode() == null) {
        saved.initialize(i + 1, word, ref);
      } else {
        saved.initialize(i + 1, floats.taggedWord(word, ref), floats.taggedRef(word, ref));
      }
    }
    return saved;
  }

  /** What the live local with this position has held in the frames that were resumed. */
  public Kinds kinds(int position) {
    return kinds[position];
  }

  void noteKinds(Closure saved) {
    for (int i = 0; i < kinds.length; i++) {
      kinds[i].note(statement.layout(), saved.word(i + 1), saved.ref(i + 1));
    }
  }

  SchemeRoot root() {
    return (SchemeRoot) ((RootCallTarget) Objects.requireNonNull(target(1))).getRootNode();
  }

  @Override
  protected CallTarget findTarget(int argumentCount) {
    return new ResumeRoot(this).getCallTarget();
  }

  @Override
  public boolean isClosed() {
    return false;
  }

  @Override
  protected String describeArity() {
    return "1 argument";
  }

  @Override
  public Site site() {
    return statement.site();
  }
}
