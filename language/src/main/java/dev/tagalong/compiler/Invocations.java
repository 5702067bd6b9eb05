package dev.tagalong.compiler;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.call.ApplyInvocation;
import dev.tagalong.nodes.call.ContinuationInvocation;
import dev.tagalong.nodes.call.Invocation;
import dev.tagalong.nodes.call.JumpInvocation;
import dev.tagalong.nodes.call.PlainInvocation;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the node for a call. The prelude builds all of control from four special operators. */
final class Invocations {
  static final Set<String> CONTROL_PRIMITIVES = Set.of("%apply", "%capture", "%mark", "%jump");

  private Invocations() {}

  /** The forms to evaluate, in order; {@link #create} takes their nodes. */
  static List<Form> parts(Form.Call call) {
    return control(call) != null ? call.operands() : Forms.children(call);
  }

  private static @Nullable String control(Form.Call call) {
    return call.operator() instanceof Form.SystemRef ref && CONTROL_PRIMITIVES.contains(ref.name())
        ? ref.name()
        : null;
  }

  static Invocation create(LambdaCode caller, Form.Call call, Expr[] parts, boolean isTail) {
    Setting setting = caller.compiler.setting;
    Invocation invocation =
        switch (Objects.requireNonNullElse(control(call), "")) {
          case "%apply" -> new ApplyInvocation(parts[0], parts[1]);
          case "%capture" -> new ContinuationInvocation(setting, parts[0], true);
          case "%mark" -> new ContinuationInvocation(setting, parts[0], false);
          case "%jump" -> new JumpInvocation(parts[0], parts[1]);
          default ->
              new PlainInvocation(
                  setting,
                  parts[0],
                  call.operator() instanceof Form.LocalRef name
                      ? caller.procedures.get(name.variable())
                      : null,
                  Arrays.copyOfRange(parts, 1, parts.length),
                  setting.capturesEveryCall() && !isTail);
        };
    invocation.place(setting, call.site());
    return invocation;
  }
}
