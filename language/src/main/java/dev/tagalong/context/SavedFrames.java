package dev.tagalong.context;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Positioned;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The frames that captures have moved to the heap, innermost first.
 *
 * <p>A frame is a closure whose code resumes a call site. Its first value links to the next frame,
 * with its own size as the word; the others are the site's live variables. Frames never change once
 * linked, so continuations share them.
 */
final class SavedFrames {
  /** The share of the heap beyond which recursion counts as runaway. */
  private static final double HEAP_SHARE = 0.62;

  /** The frame to resume when the Java stack returns. */
  @Nullable Closure top;

  /** The size of all frames from {@link #top} on. */
  long bytes;

  private @Nullable Closure firstNew;
  private @Nullable Closure lastNew;
  private long newBytes;
  private @Nullable Continuation waiting;
  private @Nullable Continuation placed;

  void add(Closure frame, int size) {
    frame.initialize(0, size, null);
    link(frame);
    lastNew = frame;
    newBytes += size;
  }

  /** Has a mark receive the frames that are still to be saved. */
  void await(Continuation mark) {
    mark.frameBytes = -newBytes;
    mark.nextWaiting = waiting;
    waiting = mark;
  }

  @TruffleBoundary
  private void link(@Nullable Closure frame) {
    if (lastNew == null) {
      firstNew = frame;
    } else {
      lastNew.initialize(0, lastNew.word(0), frame);
    }
    while (waiting != null) {
      Continuation mark = waiting;
      waiting = mark.nextWaiting;
      mark.frames = frame;
      mark.nextWaiting = placed;
      placed = mark;
    }
  }

  /** Puts the frames of the capture that has just reached the driver on top. */
  void finishCapture() {
    link(top);
    top = firstNew;
    bytes += newBytes;
    while (placed != null) {
      Continuation mark = placed;
      placed = mark.nextWaiting;
      mark.nextWaiting = null;
      mark.frameBytes += bytes;
    }
    firstNew = null;
    lastNew = null;
    newBytes = 0;
  }

  void abandonCapture() {
    firstNew = null;
    lastNew = null;
    waiting = null;
    placed = null;
    newBytes = 0;
  }

  void replace(@Nullable Closure frames, long frameBytes) {
    top = frames;
    bytes = frameBytes;
  }

  /** Removes the top frame and returns it, or null if there is none. */
  @Nullable Closure pop() {
    Closure frame = top;
    if (frame != null) {
      top = (Closure) frame.ref(0);
      bytes -= frame.word(0);
    }
    return frame;
  }

  /** Fails while the collector still has room, as it would take minutes to give up by itself. */
  void checkRoom() {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap * HEAP_SHARE) {
      throw SchemeError.of(
              "recursion too deep: the waiting calls fill the heap of " + (heap >> 20) + " MB")
          .in(null)
          .withHint("if the recursion does end, allow a larger heap with -Xmx");
    }
  }

  /** The places where the innermost frames wait. */
  List<Site> sites(int most) {
    List<Site> sites = new ArrayList<>();
    for (Closure frame = top;
        frame != null && sites.size() < most;
        frame = (Closure) frame.ref(0)) {
      sites.add(((Positioned) frame.code).site());
    }
    return sites;
  }
}
