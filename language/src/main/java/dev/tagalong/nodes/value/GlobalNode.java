package dev.tagalong.nodes.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.context.GlobalCell;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Setting;
import dev.tagalong.runtime.Global;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds the current context's cell for a global variable. */
public abstract class GlobalNode extends Expr {
  public final Global global;

  /** Null if contexts may share this code. */
  final @Nullable GlobalCell onlyCell;

  GlobalNode(Setting setting, Global global) {
    this.global = global;
    SchemeContext context = setting.onlyContext();
    this.onlyCell = context == null ? null : context.cell(global);
  }

  public final GlobalCell cell() {
    return onlyCell != null ? onlyCell : context().cell(global);
  }

  /** Whether the only context has the variable. A global that has a value keeps one. */
  public final boolean isSureToBeBound() {
    return onlyCell != null && !layout.is(onlyCell.word, onlyCell.ref, layout.undefinedWord);
  }

  final void checkBound(long word, @Nullable Object ref) {
    if (layout.is(word, ref, layout.undefinedWord)) {
      noteFailure();
      throw unbound();
    }
  }

  @TruffleBoundary
  private SchemeError unbound() {
    return blame(
        SchemeError.of("unbound variable:", Symbol.of(global.name))
            .withHint(context().evaluator().hintForUnbound(global)));
  }
}
