package dev.tagalong.bytecode.writer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.Exit;
import dev.tagalong.bytecode.graph.Graph;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Op;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which of the three guards before an element of an array are left to the JVM. */
class ImplicitGuardsTest {
  private final GraphBuilder graph = new GraphBuilder(100);
  private final Op object = graph.parameter(TypeKind.REFERENCE);
  private final Op other = graph.parameter(TypeKind.REFERENCE);
  private final Op index = graph.parameter(TypeKind.INT);
  private final Exit exit = new Exit(0, List.of(), "miss");

  private Op guardedArray() {
    graph.guard(Condition.instance(object, int[].class), exit);
    Op array = graph.cast(object, int[].class);
    graph.guard(Condition.less(index, graph.intConstant(0)).not(), exit);
    graph.guard(Condition.less(index, graph.compute(Opcode.ARRAYLENGTH, array)), exit);
    return array;
  }

  private List<Boolean> leftOut(Op result, boolean areWanted) {
    graph.returnValue(result);
    Graph finished = graph.finish(List.of());
    ImplicitGuards implicit = new ImplicitGuards(finished, areWanted);
    return finished.blocks().getFirst().ops.stream()
        .filter(Op.Guard.class::isInstance)
        .map(implicit::isLeftOut)
        .toList();
  }

  private Op read(Op array) {
    return graph.element(TypeKind.INT, array, index);
  }

  @Test
  void aReadChecksThemAll() {
    assertEquals(List.of(true, true, true), leftOut(read(guardedArray()), true));
  }

  @Test
  void soDoesAStore() {
    graph.setElement(Impact.WRITES, guardedArray(), index, index);
    assertEquals(List.of(true, true, true), leftOut(index, true));
  }

  @Test
  void codeThatMissesOftenKeepsThem() {
    assertEquals(List.of(false, false, false), leftOut(read(guardedArray()), false));
  }

  @Test
  void aReadThatNothingNeedsChecksNothing() {
    read(guardedArray());
    assertEquals(List.of(false, false, false), leftOut(index, true));
  }

  @Test
  void aReadAfterAnEffectComesTooLate() {
    Op array = guardedArray();
    graph.setElement(Impact.WRITES, other, graph.intConstant(1), index);
    assertEquals(List.of(false, false, false), leftOut(read(array), true));
  }

  @Test
  void soDoesOneAfterAGuardWithAnotherExit() {
    Op array = guardedArray();
    graph.guard(Condition.equal(object, other), new Exit(1, List.of(), "later"));
    assertEquals(List.of(false, false, false, false), leftOut(read(array), true));
  }

  @Test
  void aReadOfAnotherArrayChecksOnlyTheSign() {
    guardedArray();
    assertEquals(List.of(false, true, false), leftOut(read(other), true));
  }
}
