package dev.tagalong.runtime;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * The calls that an error has unwound without Truffle's knowledge: those from or to bytecode.
 *
 * <p>They come in runs, innermost first. The first run lies inside all of Truffle's frames, and
 * each later one belongs where Truffle's stack trace has a frame with no call site.
 */
public final class UntracedCallers {
  private final List<List<Site>> runs = new ArrayList<>();
  private int room;

  UntracedCallers(int most) {
    room = most;
    runs.add(new ArrayList<>());
  }

  public void add(Site caller) {
    if (room > 0) {
      room--;
      runs.getLast().add(caller);
    }
  }

  /** Notes that the error has left one of Truffle's frames for code that is not a node. */
  public void startRun() {
    if (room > 0) {
      runs.add(new ArrayList<>());
    }
  }

  public Iterator<List<Site>> runs() {
    return runs.iterator();
  }
}
