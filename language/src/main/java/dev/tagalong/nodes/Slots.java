package dev.tagalong.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a frame. All slots are static, and virtual in compiled code.
 *
 * <pre>
 *   0        the reference of the expression just evaluated
 *   1        the stack depth that calls pass on
 *   2k + 2   the word of local k, or the bits of a raw float
 *   2k + 3   the reference of local k, or {@link dev.tagalong.runtime.FloatWords#RAW}
 * </pre>
 *
 * <p>Slot 0 is null except between an expression and its consumer, so an expression with an
 * immediate value need not touch it.
 */
public final class Slots {

  private static final int RESULT = 0;
  private static final int DEPTH = 1;

  private Slots() {}

  public static FrameDescriptor describe(int locals) {
    FrameDescriptor.Builder builder = FrameDescriptor.newBuilder(wordSlot(locals));
    builder.addSlots(wordSlot(locals), FrameSlotKind.Static);
    return builder.build();
  }

  public static int countLocals(FrameDescriptor descriptor) {
    return (descriptor.getNumberOfSlots() - wordSlot(0)) / 2;
  }

  private static int wordSlot(int local) {
    return 2 * local + 2;
  }

  private static int refSlot(int local) {
    return 2 * local + 3;
  }

  /** Gives an expression's value: leaves the reference for the consumer and returns the word. */
  public static long give(VirtualFrame frame, long word, @Nullable Object ref) {
    frame.setObjectStatic(RESULT, ref);
    return word;
  }

  /** The reference of the expression just evaluated. */
  public static @Nullable Object take(VirtualFrame frame) {
    Object ref = frame.getObjectStatic(RESULT);
    frame.setObjectStatic(RESULT, null);
    return ref;
  }

  /** As {@link #take}, for a tool that must leave the reference where it is. */
  public static @Nullable Object peek(Frame frame) {
    return frame.getObjectStatic(RESULT);
  }

  public static int depth(VirtualFrame frame) {
    return (int) frame.getLongStatic(DEPTH);
  }

  public static void setDepth(VirtualFrame frame, int depth) {
    frame.setLongStatic(DEPTH, depth);
  }

  public static long word(Frame frame, int local) {
    return frame.getLongStatic(wordSlot(local));
  }

  public static @Nullable Object ref(Frame frame, int local) {
    return frame.getObjectStatic(refSlot(local));
  }

  public static void set(Frame frame, int local, long word, @Nullable Object ref) {
    frame.setLongStatic(wordSlot(local), word);
    frame.setObjectStatic(refSlot(local), ref);
  }

  /**
   * Forgets dead locals. The collector can then free what they held, and compiled code neither
   * keeps them for deoptimization nor allocates them where branches meet.
   */
  @ExplodeLoop
  public static void clear(VirtualFrame frame, int[] locals) {
    for (int local : locals) {
      frame.setObjectStatic(refSlot(local), null);
      if (CompilerDirectives.inCompiledCode()) {
        frame.setLongStatic(wordSlot(local), 0);
      }
    }
  }

  /** Forgets what every local of a frame refers to. */
  @ExplodeLoop
  public static void clearReferences(VirtualFrame frame, FrameDescriptor descriptor) {
    for (int local = 0; refSlot(local) < descriptor.getNumberOfSlots(); local++) {
      frame.setObjectStatic(refSlot(local), null);
    }
  }

  /**
   * Writes every slot once. A frame records which slots have been written, and compiled code would
   * otherwise track that in registers wherever branches meet.
   */
  @ExplodeLoop
  public static void initialize(VirtualFrame frame) {
    if (CompilerDirectives.inCompiledCode()) {
      give(frame, 0, null);
      setDepth(frame, 0);
      for (int local = 0;
          wordSlot(local) < frame.getFrameDescriptor().getNumberOfSlots();
          local++) {
        set(frame, local, 0, null);
      }
    }
  }
}
