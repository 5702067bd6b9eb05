package dev.tagalong.lab.census;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.probe.FloatObserver;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes two censuses of a running program: the paper's, of the operands and results of its float
 * operations, and one of the floats that it stores, which are all that an encoding could box. Also
 * notes which lines put floats on the heap under one encoding.
 */
public final class ProgramObserver implements FloatObserver {
  private final Census computed;
  private Census stored;
  private final FloatEncoding encoding;
  private final Map<Place, Line> lines = new HashMap<>();

  /** A source line, and how many floats it put on the heap. */
  public record HeapLine(String source, int line, long heapFloats) {}

  private record Place(String source, int line) {}

  /** An observer that finds the lines which allocate under {@code encoding}, of either width. */
  public ProgramObserver(FloatEncoding encoding) {
    this.computed = new Census(encoding);
    this.stored = new Census(encoding);
    this.encoding = encoding;
  }

  /** The operands and results of every float operation. */
  public Census computed() {
    return computed;
  }

  /** The floats that could not stay raw, and so had to become a word or a heap float. */
  public Census stored() {
    return stored;
  }

  /** Forgets the floats that were stored so far, and says how many of them went on the heap. */
  public synchronized long restartStored() {
    long forgotten = stored.boxed(encoding);
    stored = new Census(encoding);
    lines.values().forEach(line -> line.heapFloats = 0);
    return forgotten;
  }

  @Override
  public synchronized Site site(String source, int line) {
    return lines.computeIfAbsent(new Place(source, line), _ -> new Line());
  }

  /** The lines that put floats on the heap, the busiest first. */
  public synchronized List<HeapLine> heapLines() {
    return lines.entrySet().stream()
        .map(e -> new HeapLine(e.getKey().source(), e.getKey().line(), e.getValue().heapFloats))
        .filter(line -> line.heapFloats() > 0)
        .sorted(
            Comparator.comparingLong(HeapLine::heapFloats)
                .reversed()
                .thenComparing(HeapLine::source)
                .thenComparingInt(HeapLine::line))
        .toList();
  }

  private final class Line implements Site {
    private long heapFloats;

    @Override
    public void computed(double value) {
      computed.accept(value);
    }

    @Override
    public void encoded(double value) {
      stored.accept(value);
      if (!encoding.isImmediate(FloatFormat.ofWidth(encoding.width()).bits(value))
          && !Census.isPreallocated(encoding, value)) {
        heapFloats++;
      }
    }
  }
}
