package dev.tagalong.nodes.value;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Cell;
import org.jspecify.annotations.Nullable;

/** The operations on a variable that lives in a {@link Cell}. */
public final class CellNodes {
  private CellNodes() {}

  /** What they share. */
  public abstract static class Operation extends Expr {
    public final CapturedFloats floats;

    Operation(CapturedFloats floats) {
      this.floats = floats;
    }
  }

  /** Makes the cell. */
  public static final class Make extends Operation {
    @Child private Expr value;

    public Make(Expr value, CapturedFloats floats) {
      super(floats);
      this.value = value;
    }

    public Expr value() {
      return value;
    }

    @Override
    public long execute(VirtualFrame frame) {
      Cell cell =
          layout.capturesBoxes
              ? new Cell.BoxCell(value.executeBox(frame))
              : new Cell.WordCell(floats.evaluate(frame, value), Slots.take(frame));
      return Slots.give(frame, layout.heapWord, cell);
    }
  }

  /** Reads it. */
  public static final class Read extends Operation {
    @Child private Expr cell;

    public Read(Expr cell, CapturedFloats floats) {
      super(floats);
      this.cell = cell;
    }

    public Expr cell() {
      return cell;
    }

    @Override
    public long execute(VirtualFrame frame) {
      if (layout.capturesBoxes) {
        return deliverBox(frame, executeBox(frame));
      }
      Cell.WordCell home = (Cell.WordCell) cell.executeObject(frame);
      return floats.isRaw(home.ref)
          ? deliverFloat(frame, Double.longBitsToDouble(home.word))
          : Slots.give(frame, home.word, home.ref);
    }

    @Override
    public double executeDouble(VirtualFrame frame) throws NotAFloat {
      if (layout.capturesBoxes) {
        return super.executeDouble(frame);
      }
      Cell.WordCell home = (Cell.WordCell) cell.executeObject(frame);
      return floats.isRaw(home.ref)
          ? Double.longBitsToDouble(home.word)
          : decode(home.word, home.ref);
    }

    @Override
    public @Nullable Object executeBox(VirtualFrame frame) {
      return layout.capturesBoxes
          ? ((Cell.BoxCell) cell.executeBox(frame)).box
          : super.executeBox(frame);
    }
  }

  /** Assigns it. */
  public static final class Write extends Operation {
    @Child private Expr cell;
    @Child private Expr value;

    public Write(Expr cell, Expr value, CapturedFloats floats) {
      super(floats);
      this.cell = cell;
      this.value = value;
    }

    public Expr cell() {
      return cell;
    }

    public Expr value() {
      return value;
    }

    @Override
    public long execute(VirtualFrame frame) {
      if (layout.capturesBoxes) {
        ((Cell.BoxCell) cell.executeBox(frame)).box = value.executeBox(frame);
      } else {
        ((Cell.WordCell) cell.executeObject(frame))
            .set(floats.evaluate(frame, value), Slots.take(frame));
      }
      return layout.unspecifiedWord;
    }
  }
}
