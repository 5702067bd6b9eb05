package dev.tagalong.bytecode;

import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.flow.ResumeRoot;
import dev.tagalong.nodes.flow.Resumption;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.nodes.value.RawFloats;
import dev.tagalong.nodes.value.RawVariables;
import dev.tagalong.runtime.Entry;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;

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

  Prologue(Assembler out) {
    this.out = out;
    this.code = out.code;
    this.region = out.region;
  }

  void emit(Splitter splitter) {
    placeParameters();
    if (region.owner().shape().makesCalls()) {
      descend();
    }
    int firstFree = out.nextSlot;
    if (region.root() instanceof ResumeRoot resumed) {
      restore(resumed.point);
    } else {
      receive(region.owner());
    }
    out.nextSlot = firstFree;
    out.detours.surround(new Statements(out, splitter)::emitRegion);
  }

  /** Moves to their places the parameters that do not arrive there; see {@link Entry}. */
  private void placeParameters() {
    int count = region.directCount();
    int callee = count < 0 ? 2 : 3 * count + 2;
    if (out.setting.onlyContext() == null) {
      code.aload(count < 0 ? 1 : callee + 1);
      out.cast(Machine.class);
      code.astore(out.machineSlot);
    }
    code.aload(callee).aconst_null().astore(callee);
    out.storeRef(out.selfSlot);
    if (count < 0) {
      code.iload(3).istore(Assembler.DEPTH);
    }
    for (int local = 1; local <= count; local++) {
      out.occupy(out.local(local, null).refSlot());
    }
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
      Label rung = code.newLabel();

      Label later = code.newLabel();
      Label proceed = code.newLabel();
      out.detours.ifAlarmHasRung(rung);
      code.iload(Assembler.DEPTH).loadConstant(Machine.TOO_DEEP).iand();
      code.ifeq(proceed).labelBinding(later);
      postpone();
      code.labelBinding(rung);
      out.detours.slowPaths();
      out.machine();
      out.use(Members.SlowPaths.isAlarmed);
      code.ifne(later).iload(Assembler.DEPTH).loadConstant(Machine.TOO_DEEP).iand().ifne(later);
      code.labelBinding(proceed);
    }
  }

  private void postpone() {
    out.load(new Postponed(out.setting, region.root()), Entry.class);
    if (region.directCount() < 0) {
      out.machine();
      code.aload(out.selfSlot).iload(Assembler.DEPTH);
    } else {
      code.iload(Assembler.DEPTH);
      RawVariables parameters = region.owner().body().variables();
      for (int local = 1; local <= region.directCount(); local++) {
        Operand argument = out.read(out.local(local, null));
        // This code's calls of itself may pass raw floats, which no other code takes.
        boolean mayBeRaw = out.local(local, parameters.in(local)).isRaw();
        (mayBeRaw ? out.floats.tagged(argument) : argument).load();
      }
      code.aload(out.selfSlot);
      out.machine();
    }
    out.use(Calls.entryMethod(region.directCount()));
    code.areturn();
  }

  private void restore(Resumption point) {
    out.variables = point.variables;
    if (point.destination != Statement.DISCARD) {
      out.store(
          out.read(out.local(1, null)),
          out.local(point.destination, out.variables.in(point.destination)));
    }
    Fields fields = Fields.ofSavedFrame(out, point.live.length + 1);
    Runnable frame = fields.cast(out.self);
    // Downwards, so that the closure replaces the frame last.
    for (int i = point.live.length - 1; i >= 0; i--) {
      Operand saved = fields.read(frame, i + 1);
      RawFloats variable = out.variables.in(point.live[i]);
      Local target = out.local(point.live[i], variable);
      if (point.live[i] == ProcedureRoot.SELF) {
        saved.loadRef();
        out.storeRef(out.selfSlot);
      } else if (target.isRaw()) {
        out.floats.storeAny(saved, target);
      } else {
        out.store(variable == null ? saved : out.floats.tagged(saved), target);
      }
    }
  }

  private void receive(ProcedureRoot procedure) {
    out.variables = procedure.body().variables();
    if (region.directCount() < 0) {
      unpackArguments(procedure);
    }
    int rest = procedure.shape().required() + 1;
    for (int parameter : procedure.used()) {
      makeRawIfSo(parameter);
    }
    if (procedure.usesRest()) {
      makeRawIfSo(rest);
    }
  }

  private void makeRawIfSo(int parameter) {
    Local local = out.local(parameter, out.variables.in(parameter));
    if (local.isRaw()) {
      out.floats.makeRaw(local);
    }
  }

  private void unpackArguments(ProcedureRoot procedure) {
    if (procedure.usesRest()) {
      Local rest = out.local(procedure.shape().required() + 1, null);
      out.load(procedure, ProcedureRoot.class);
      out.machine();
      code.aload(out.selfSlot);
      out.use(Members.ProcedureRoot.restList);
      out.storeRef(rest.refSlot());
      code.aload(rest.refSlot()).loadConstant(out.layout.heapWord).loadConstant(out.layout.nilWord);
      out.use(Members.WordPair.tailWord);
      code.lstore(rest.slot());
    }
    int[] used = procedure.used();
    for (int i = used.length - 1; i >= 0; i--) {
      Local target = out.local(used[i], null);
      if (used[i] != ProcedureRoot.SELF) {
        out.machine();
        code.loadConstant(used[i] - 1);
        out.use(Members.Registers.argument);
        code.lstore(target.slot());
      }
      code.aload(out.selfSlot).loadConstant(used[i]);
      out.use(Members.Entry.take);
      out.storeRef(target.refSlot());
    }
  }
}
