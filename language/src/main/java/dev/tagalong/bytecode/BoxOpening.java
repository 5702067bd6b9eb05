package dev.tagalong.bytecode;

import dev.tagalong.nodes.BoxProfile;
import dev.tagalong.runtime.BoxPair;
import dev.tagalong.runtime.Boxes;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.util.function.Consumer;

/**
 * Writes the opening of a box from the heap of {@code jvm}, for just the kinds that its node has
 * met. The general {@link Boxes#word} would test for every kind at every site.
 */
final class BoxOpening {
  private final Assembler out;
  private final CodeBuilder code;
  private final Runnable box;
  private final Local result;
  private final Label done;

  private BoxOpening(Assembler out, Runnable box) {
    this.out = out;
    this.code = out.code;
    this.box = box;
    this.result = out.temporary();
    this.done = code.newLabel();
  }

  /** The value in a box. Any other kind of box is a miss. */
  static Operand open(Attempt attempt, Runnable box, BoxProfile kinds) {
    return new BoxOpening(attempt.out, box).write(kinds, attempt.miss());
  }

  private Operand write(BoxProfile kinds, Label miss) {
    if (kinds.saw(BoxProfile.PAIR)) {
      accept(next -> requireInstance(BoxPair.class, next), out.object(box));
    }
    if (kinds.saw(BoxProfile.FLOAT)) {
      accept(next -> requireInstance(Double.class, next), out.object(box));
    }
    if (kinds.saw(BoxProfile.NIL)) {
      accept(next -> load().ifnonnull(next), out.constant(out.layout.nilWord, null));
    }
    if (kinds.saw(BoxProfile.FIXNUM)) {
      acceptFixnum();
    }
    if (kinds.saw(BoxProfile.OTHER_IMMEDIATE)) {
      accept(
          next -> requireInstance(Boxes.Immediate.class, next), immediate(Members.Boxes.otherWord));
    }
    if (kinds.saw(BoxProfile.OTHER_OBJECT)) {
      accept(next -> call(Members.Boxes.ref).ifnull(next), out.object(box));
    }
    code.goto_(miss).labelBinding(done);
    Operand value = out.read(result);
    return new Operand(kindOf(kinds), value.word(), value.ref(), box, null, true);
  }

  private static Operand.Kind kindOf(BoxProfile kinds) {
    if (kinds.sawOnly(BoxProfile.FIXNUM)) {
      return Operand.Kind.FIXNUM;
    }
    return kinds.sawOnly(BoxProfile.PAIR | BoxProfile.FLOAT | BoxProfile.OTHER_OBJECT)
        ? Operand.Kind.OBJECT
        : Operand.Kind.ANY;
  }

  /** Takes this value unless the test jumps to the label that it is given. */
  private void accept(Consumer<Label> test, Operand value) {
    Label next = code.newLabel();
    test.accept(next);
    out.store(value, result);
    code.goto_(done).labelBinding(next);
  }

  /** In line, as under the other layouts: in a long method, C2 runs out of room to inline. */
  private void acceptFixnum() {
    Label next = code.newLabel();
    requireInstance(Long.class, next);
    load().checkcast(Member.describe(Long.class));
    out.use(Jdk.LONG_VALUE);
    out.store(out.words.takeFixnum(next), result);
    code.goto_(done).labelBinding(next);
  }

  private void requireInstance(Class<?> type, Label otherwise) {
    load().instanceOf(Member.describe(type)).ifeq(otherwise);
  }

  private Operand immediate(Member word) {
    return Operand.lazy(out.member(box, word), code::aconst_null);
  }

  private CodeBuilder load() {
    box.run();
    return code;
  }

  private CodeBuilder call(Member method) {
    out.member(box, method).run();
    return code;
  }
}
