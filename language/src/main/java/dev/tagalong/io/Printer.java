package dev.tagalong.io;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.MultipleValues;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeRecord;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Values;
import java.util.IdentityHashMap;
import java.util.Set;

/** Prints any boxed value. Its stack is on the heap, so data may nest to any depth. */
public final class Printer {
  /** The output procedure to imitate. */
  public enum Style {
    DISPLAY,
    WRITE,
    WRITE_SHARED,
    WRITE_SIMPLE
  }

  private static final int ABBREVIATED_LENGTH = 200;

  private final Values values;
  private final TextOutputPort out;
  private final AtomPrinter atoms;
  private final Set<Object> labelled;
  private final IdentityHashMap<Object, Integer> labelNumbers = new IdentityHashMap<>(0);
  private final Walk walk = new Walk();

  private Printer(Values values, TextOutputPort out, AtomPrinter atoms, Set<Object> labelled) {
    this.values = values;
    this.out = out;
    this.atoms = atoms;
    this.labelled = labelled;
  }

  /** The text that {@code write} gives. */
  @TruffleBoundary
  public static String write(Values values, Object datum) {
    return text(values, datum, Style.WRITE);
  }

  /** The text that {@code display} gives. */
  @TruffleBoundary
  public static String display(Values values, Object datum) {
    return text(values, datum, Style.DISPLAY);
  }

  /** As {@link #write}, cut to a length that suits a message. The rest is not looked at. */
  @TruffleBoundary
  public static String abbreviate(Values values, Object datum) {
    return abbreviate(values, datum, ABBREVIATED_LENGTH);
  }

  /** As {@link #write}, but with "..." in place of all that follows so many characters. */
  @TruffleBoundary
  public static String abbreviate(Values values, Object datum, int length) {
    TextOutputPort out = new TextOutputPort();
    AtomPrinter atoms = new AtomPrinter(out, true, length);
    Set<Object> labelled = Labels.ofNearCycles(datum, 4 * length);
    // Every step but the one that closes a dotted list prints something.
    new Printer(values, out, atoms, labelled).print(datum, 2L * length);
    int[] text = out.contents();
    return text.length <= length
        ? new String(text, 0, text.length)
        : new String(text, 0, length) + "...";
  }

  private static String text(Values values, Object datum, Style style) {
    TextOutputPort out = new TextOutputPort();
    print(values, datum, style, out);
    return new SchemeString(out.contents()).toString();
  }

  @TruffleBoundary
  public static void print(Values values, Object datum, Style style, TextOutputPort out) {
    AtomPrinter atoms = new AtomPrinter(out, style != Style.DISPLAY, Integer.MAX_VALUE);
    if (!isContainer(datum)) {
      atoms.print(datum);
      return;
    }
    Set<Object> labelled =
        switch (style) {
          case DISPLAY, WRITE -> Labels.ofCycles(datum);
          case WRITE_SHARED -> Labels.ofSharing(datum);
          case WRITE_SIMPLE -> Set.of();
        };
    new Printer(values, out, atoms, labelled).print(datum, Long.MAX_VALUE);
  }

  private static boolean isContainer(Object datum) {
    return datum instanceof Pair
        || datum instanceof SchemeVector
        || datum instanceof SchemeRecord
        || datum instanceof ErrorObject
        || datum instanceof MultipleValues;
  }

  private void print(Object datum, long maxSteps) {
    begin(datum);
    for (long step = 0; step < maxSteps && !walk.isEmpty(); step++) {
      Safepoints.pollAt(step);
      Object container = walk.top();
      int position = walk.advance();
      if (container instanceof Pair pair) {
        continueList(pair, position);
      } else if (container instanceof SchemeVector vector) {
        continueVector(vector, position);
      } else if (container instanceof SchemeRecord record) {
        continueRecord(record, position);
      } else if (container instanceof ErrorObject error) {
        continueError(error, position);
      } else {
        continueValues((MultipleValues) container, position);
      }
    }
  }

  /** Prints an atom, or the opening of a container, whose contents are left to the walk. */
  private void begin(Object datum) {
    if (!isContainer(datum)) {
      atoms.print(datum);
      return;
    }
    if (isLabelled(datum)) {
      int next = labelNumbers.size();
      Integer earlier = labelNumbers.putIfAbsent(datum, next);
      if (earlier != null) {
        out.write("#" + earlier + "#");
        return;
      }
      out.write("#" + next + "=");
    }
    if (datum instanceof Pair) {
      out.write('(');
    } else if (datum instanceof SchemeVector) {
      out.write("#(");
    } else if (datum instanceof SchemeRecord record) {
      out.write("#<" + record.type().name);
    } else if (datum instanceof ErrorObject error) {
      out.write("#<error ");
      atoms.printQuoted(SchemeString.of(error.message()), '"');
    }
    walk.push(datum);
  }

  private boolean isLabelled(Object container) {
    return !labelled.isEmpty() && labelled.contains(container);
  }

  private void continueList(Pair pair, int position) {
    if (position == 0) {
      begin(values.car(pair));
    } else if (position > 1 || values.cdr(pair) == Special.NIL) {
      end(')');
    } else if (pair.next() instanceof Pair next && !isLabelled(next)) {
      out.write(' ');
      walk.pop();
      walk.push(next);
    } else {
      out.write(" . ");
      begin(values.cdr(pair));
    }
  }

  private void continueVector(SchemeVector vector, int position) {
    if (position == vector.length()) {
      end(')');
      return;
    } else if (position > 0) {
      out.write(' ');
    }
    begin(values.get(vector, position));
  }

  private void continueRecord(SchemeRecord record, int position) {
    if (position == record.type().fieldNames.size()) {
      end('>');
    } else {
      out.write(" " + record.type().fieldNames.get(position) + ": ");
      begin(values.get(record, position));
    }
  }

  private void continueError(ErrorObject error, int position) {
    if (position == error.irritants().size()) {
      end('>');
    } else {
      out.write(' ');
      begin(error.irritants().get(position));
    }
  }

  /** Prints the values side by side, as a REPL shows them. */
  private void continueValues(MultipleValues results, int position) {
    if (position == results.count) {
      walk.pop();
      return;
    } else if (position > 0) {
      out.write(' ');
    }
    begin(values.box(results.word(position), results.ref(position)));
  }

  private void end(char bracket) {
    out.write(bracket);
    walk.pop();
  }
}
