package dev.tagalong.nodes.call;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import dev.tagalong.nodes.SchemeRoot;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Code;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.FloatWords;
import dev.tagalong.runtime.Positioned;
import dev.tagalong.runtime.Site;
import org.jspecify.annotations.Nullable;

/** One entry of an inline cache: a direct call, which Graal may inline, or a call of bytecode. */
final class KnownCallee extends Node implements Positioned {
  final Code code;
  private final boolean needsClosure;
  private final SchemeRoot root;
  @Child private DirectCallNode call;
  @CompilationFinal private boolean callsBytecode;

  /**
   * An array of nulls and markers of {@code wide}, passed in place of a fresh one while the callee
   * needs no closure and every call has had just these references. Null afterwards. A callee that
   * clears its arguments must leave the markers.
   */
  @CompilationFinal(dimensions = 1)
  private @Nullable Object @Nullable [] noReferences;

  KnownCallee(Code code, CallTarget target, int count, @Nullable Object[] firstArguments) {
    this.code = code;
    this.call = DirectCallNode.create(target);
    this.root = (SchemeRoot) ((RootCallTarget) target).getRootNode();
    this.needsClosure = !code.isClosed();
    Object[] markers = new Object[count + 1];
    for (int i = 1; i <= count; i++) {
      markers[i] = firstArguments[i] == FloatWords.RAW ? FloatWords.RAW : null;
    }
    this.noReferences = needsClosure ? null : markers;
  }

  @Override
  public Site site() {
    Node node = getParent();
    while (!(node instanceof Positioned)) {
      node = node.getParent();
    }
    return ((Positioned) node).site();
  }

  @Nullable Object call(Closure closure, @Nullable Object[] arguments) {
    if (CompilerDirectives.inInterpreter()) {
      callsBytecode = root.entry != null;
    }
    if (callsBytecode) {
      Entry entry = root.entry;
      if (entry != null) {
        arguments[0] = closure;
        return root.machine().callBytecode(this, entry, arguments);
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
    }
    Object[] shared = noReferences;
    if (shared != null) {
      if (areSame(arguments, shared)) {
        return call.call(shared);
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
      noReferences = null;
    }
    if (needsClosure) {
      arguments[0] = closure;
    }
    return call.call(arguments);
  }

  @ExplodeLoop
  private static boolean areSame(@Nullable Object[] arguments, @Nullable Object[] shared) {
    for (int i = 1; i < shared.length; i++) {
      if (arguments[i] != shared[i]) {
        return false;
      }
    }
    return true;
  }
}
