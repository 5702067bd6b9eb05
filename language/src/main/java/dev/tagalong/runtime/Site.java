package dev.tagalong.runtime;

import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;

/**
 * A place in a procedure.
 *
 * @param procedure the name of the enclosing procedure, or null at top level
 * @param inlinedAt the call that this code replaced, if it was inlined
 */
public record Site(
    @Nullable SourceSection section, @Nullable String procedure, @Nullable Site inlinedAt) {
  public static final Site UNKNOWN = new Site(null, null, null);

  /** Whether this place is in a user's source. */
  public boolean isVisible() {
    return section != null && !section.getSource().isInternal();
  }

  /** The nearest place, from here outwards through inlined calls, that is in a user's source. */
  public @Nullable Site visible() {
    Site site = this;
    while (site != null && !site.isVisible()) {
      site = site.inlinedAt;
    }
    return site;
  }

  /** As in "orbit.scm:3:14". */
  public static String position(SourceSection at) {
    return at.getSource().getName() + ":" + at.getStartLine() + ":" + at.getStartColumn();
  }
}
