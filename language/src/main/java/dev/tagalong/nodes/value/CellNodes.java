package dev.tagalong.nodes.value;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Cell;

/** The operations on a variable that lives in a {@link Cell}. */
public final class CellNodes {
  private CellNodes() {}

  /** Makes the cell. */
  public static final class Make extends Expr {
    @Child private Expr value;

    public Make(Expr value) {
      this.value = value;
    }

    public Expr value() {
      return value;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long word = value.execute(frame);
      return Slots.give(frame, layout.objectWord, new Cell(word, Slots.take(frame)));
    }
  }

  /** Reads it. */
  public static final class Read extends Expr {
    @Child private Expr cell;

    public Read(Expr cell) {
      this.cell = cell;
    }

    public Expr cell() {
      return cell;
    }

    @Override
    public long execute(VirtualFrame frame) {
      Cell home = (Cell) cell.executeObject(frame);
      return Slots.give(frame, home.word, home.ref);
    }
  }

  /** Assigns it. */
  public static final class Write extends Expr {
    @Child private Expr cell;
    @Child private Expr value;

    public Write(Expr cell, Expr value) {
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
      long word = value.execute(frame);
      Object ref = Slots.take(frame);
      Cell home = (Cell) cell.executeObject(frame);
      home.word = word;
      home.ref = ref;
      return layout.unspecifiedWord;
    }
  }
}
