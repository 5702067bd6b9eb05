package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.runtime.ClosureShapes;
import java.util.List;

/**
 * Reads and writes the slots of an object of a generated class: a record, a closure or multiple
 * values. The first few are fields, and methods reach the others.
 */
record SlotAccess(
    GraphBuilder graph,
    Class<?> shape,
    Impact reading,
    Member wordAt,
    Member refAt,
    Member setWordAt,
    Member setRefAt) {

  static SlotAccess ofRecord(GraphBuilder graph, Class<?> shape) {
    return new SlotAccess(
        graph,
        shape,
        Impact.READS,
        Members.SchemeRecord.wordAt,
        Members.SchemeRecord.refAt,
        Members.SchemeRecord.setWordAt,
        Members.SchemeRecord.setRefAt);
  }

  /** Its slots never change, but are read again after a call, which is cheaper than saving them. */
  static SlotAccess ofClosure(GraphBuilder graph, Class<?> shape, boolean boxes) {
    return new SlotAccess(
        graph,
        shape,
        Impact.READS_STORAGE,
        Members.Closure.word,
        boxes ? Members.Closure.box : Members.Closure.ref,
        Members.Closure.initializeWord,
        boxes ? Members.Closure.initializeBox : Members.Closure.initializeRef);
  }

  /** For as many values as have fields, which are named as a closure's are. */
  static SlotAccess ofValues(GraphBuilder graph, Class<?> shape) {
    return ofClosure(graph, shape, false);
  }

  private Member field(boolean isWord, int slot) {
    return Member.field(
        shape, (isWord ? "word" : "ref") + slot, isWord ? long.class : Object.class);
  }

  private Op read(Op holder, int slot, boolean isWord) {
    return slot < ClosureShapes.INLINE
        ? graph.use(field(isWord, slot), reading, holder)
        : graph.use(isWord ? wordAt : refAt, reading, holder, graph.intConstant(slot));
  }

  private void write(Op holder, int slot, boolean isWord, Op value, Impact impact) {
    if (slot < ClosureShapes.INLINE) {
      graph.assign(field(isWord, slot), impact, holder, value);
    } else {
      graph.use(isWord ? setWordAt : setRefAt, impact, holder, graph.intConstant(slot), value);
    }
  }

  Op word(Op holder, int slot) {
    return read(holder, slot, true);
  }

  Op ref(Op holder, int slot) {
    return read(holder, slot, false);
  }

  Typed.Tagged tagged(Op holder, int slot) {
    return new Typed.Tagged(word(holder, slot), ref(holder, slot), true);
  }

  void setWord(Op holder, int slot, Op word, Impact impact) {
    write(holder, slot, true, word, impact);
  }

  /** {@link Impact#STAYS} says that the object is new, and so holds null already. */
  void setRef(Op holder, int slot, Op ref, Impact impact) {
    if (impact != Impact.STAYS || !ref.isNull()) {
      write(holder, slot, false, ref, impact);
    }
  }

  /**
   * Fills the slots of a new object from {@code first} on, with words and references or with boxes.
   */
  void initialize(Op holder, int first, List<Typed> values) {
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof Typed.Tagged tagged) {
        setWord(holder, first + i, tagged.word(), Impact.STAYS);
        setRef(holder, first + i, tagged.ref(), Impact.STAYS);
      } else {
        setRef(holder, first + i, ((Typed.Box) values.get(i)).op(), Impact.STAYS);
      }
    }
  }
}
