package dev.tagalong.bytecode;

import com.oracle.truffle.api.nodes.NodeUtil;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.flow.ResumeRoot;
import dev.tagalong.nodes.flow.Resumption;
import dev.tagalong.nodes.value.RawLocalRead;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Values;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.util.BitSet;

/**
 * Writes a method from its start: checks the stack, and puts arguments or a saved frame in locals.
 */
final class Prologue {
  /** Estimates of the size of a JVM frame. Its temporaries grow with the nodes. */
  private static final int FRAME_BYTES = 256;

  private static final int BYTES_PER_LOCAL = 24;
  private static final int BYTES_PER_NODE = 4;

  private final Assembler out;
  private final CodeBuilder code;
  private final Region region;

  Prologue(Assembler out, Region region) {
    this.out = out;
    this.code = out.code;
    this.region = region;
  }

  void emit() {
    for (int local = 0; local <= Math.max(0, region.directCount()); local++) {
      out.occupied.set(out.local(local).refSlot());
    }
    if (region.owner().shape().makesCalls()) {
      descend();
    }
    if (region.root() instanceof ResumeRoot resumed) {
      restore(resumed.point);
    } else if (region.directCount() < 0) {
      unpackArguments(region.owner());
    }
    out.detours.surround(new Statements(out, region)::emitRegion);
  }

  private void descend() {
    int locals = Slots.countLocals(region.root().getFrameDescriptor());
    int units =
        (FRAME_BYTES + locals * BYTES_PER_LOCAL + region.countNodes() * BYTES_PER_NODE)
            / Machine.BYTES_PER_UNIT;
    // A resumption continues a call that has been counted in its chain already.
    int links = region.root() instanceof ResumeRoot ? 0 : 1;
    code.iload(Assembler.DEPTH).loadConstant(units * Machine.STACK_UNIT + links).iadd();
    code.istore(Assembler.DEPTH);
    if (links > 0) {
      Label later = code.newLabel();
      Label proceed = code.newLabel();
      out.detours.ifAlarmRings(later);
      code.iload(Assembler.DEPTH)
          .loadConstant(Machine.TOO_DEEP)
          .iand()
          .ifeq(proceed)
          .labelBinding(later);
      postpone();
      code.labelBinding(proceed);
    }
  }

  private void postpone() {
    out.constant(new Postponed(region.statement().setting(), region.root()), Entry.class);
    code.aload(Assembler.SELF).iload(Assembler.DEPTH);
    for (int local = 1; local <= region.directCount(); local++) {
      out.load(out.local(local));
    }
    out.invoke(Entry.class, Assembler.entryMethod(region.directCount()));
    code.areturn();
  }

  private void restore(Resumption point) {
    if (point.destination > 1) {
      out.load(out.local(1));
      out.store(out.local(point.destination));
    }
    Fields frame = Fields.ofClosure(out, point.allocate().getClass());
    Operand saved = out.local(ProcedureRoot.SELF);
    BitSet mayBeRaw = new BitSet();
    for (RawLocalRead read : NodeUtil.findAllNodeInstances(region.owner(), RawLocalRead.class)) {
      mayBeRaw.set(read.local);
    }
    // Downwards, so that the closure replaces the frame last.
    for (int i = point.live.length - 1; i >= 0; i--) {
      boolean isSelf = point.live[i] == ProcedureRoot.SELF;
      Operand target = isSelf ? out.temporary() : out.local(point.live[i]);
      frame.read(saved, i + 1, target);
      if (mayBeRaw.get(point.live[i])) {
        encodeIfRaw(target);
      }
      if (isSelf) {
        out.ref(target);
        out.storeRef(saved);
      }
    }
  }

  /** Nodes may have saved a raw float, where bytecode has only tagged values. */
  private void encodeIfRaw(Operand local) {
    Label tagged = code.newLabel();
    out.ref(local);
    out.constant(Slots.RAW_FLOAT, Object.class);
    code.if_acmpne(tagged);
    out.word(local);
    out.constant(out.context.values, Values.class);
    out.machine();
    out.invoke(Results.class, "ofRawFloat");
    out.storeResult(local);
    code.labelBinding(tagged);
  }

  private void unpackArguments(ProcedureRoot procedure) {
    if (procedure.usesRest()) {
      Operand rest = out.local(procedure.shape().required() + 1);
      out.constant(procedure, ProcedureRoot.class);
      out.machine();
      code.aload(Assembler.SELF);
      out.invoke(ProcedureRoot.class, "restList");
      out.storeObject(rest, out.layout.pairWord);
      Label done = code.newLabel();
      out.ref(rest);
      code.ifnonnull(done).loadConstant(out.layout.nilWord).lstore(rest.wordSlot());
      code.labelBinding(done);
    }
    int[] used = procedure.used();
    for (int i = used.length - 1; i >= 0; i--) {
      Operand target = out.local(used[i]);
      if (used[i] != ProcedureRoot.SELF) {
        out.machine();
        code.loadConstant(used[i] - 1);
        out.invoke(Machine.class, "argument");
        code.lstore(target.wordSlot());
      }
      code.aload(Assembler.SELF).loadConstant(used[i]);
      out.invoke(Entry.class, "take");
      out.storeRef(target);
    }
  }
}
