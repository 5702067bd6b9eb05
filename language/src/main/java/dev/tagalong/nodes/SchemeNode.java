package dev.tagalong.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.context.Machine;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.runtime.Positioned;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Site;
import dev.tagalong.runtime.Values;
import dev.tagalong.runtime.WordLayout;
import org.jspecify.annotations.Nullable;

/** A node that knows its encoding and, itself or through its parents, its place in the source. */
public abstract class SchemeNode extends Node implements Positioned {
  @CompilationFinal protected Setting setting;
  @CompilationFinal protected WordLayout layout;
  private @Nullable Site site;
  @CompilationFinal private boolean hasFailed;

  /** Completes a node before it first runs. */
  public final void place(Setting newSetting, @Nullable Site newSite) {
    setting = newSetting;
    layout = newSetting.values().layout;
    site = newSite;
  }

  public final Setting setting() {
    return setting;
  }

  public final WordLayout layout() {
    return layout;
  }

  protected final Values values() {
    return setting.values();
  }

  protected final SchemeContext context() {
    return setting.context(this);
  }

  protected final Machine machine() {
    return setting.machine(this);
  }

  @Override
  @TruffleBoundary
  public final Site site() {
    for (Node node = this; node != null; node = node.getParent()) {
      if (node instanceof SchemeNode placed && placed.site != null) {
        return placed.site;
      }
    }
    return Site.UNKNOWN;
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    Site visible = site == null ? null : site.visible();
    return visible == null ? null : visible.section();
  }

  /** The name that this node's errors begin with. */
  protected @Nullable String culprit() {
    return null;
  }

  /** Makes an error this node's own. */
  @TruffleBoundary
  public final SchemeError blame(SchemeError error) {
    return error.in(culprit()).thrownBy(this).at(site());
  }

  protected final SchemeError wrongType(String expected, Object actual) {
    noteFailure();
    return blame(SchemeError.wrongType(expected, actual));
  }

  /**
   * Begins the path to an error. Graal leaves that path out until it has been taken, and compiles
   * it from then on, so that a program which keeps catching the error stays compiled.
   */
  protected final void noteFailure() {
    if (!hasFailed) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      hasFailed = true;
    }
  }
}
