package dev.tagalong.interop;

import dev.tagalong.expander.TopLevel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code (interaction-environment)}. Unlike the bindings it lists every name in scope,
 * for a REPL to complete; those of syntax cannot be read.
 */
final class ExportedTopLevel extends Exported {
  ExportedTopLevel(HostBridge bridge, Object topLevel) {
    super(bridge, topLevel);
  }

  @Override
  List<String> names() {
    return ((TopLevel) value).visibleNames();
  }

  @Override
  @Nullable Object member(String name) {
    return name.equals(ReplQuestions.MEMBER)
        ? new ReplQuestions(bridge)
        : bridge.interpreter.lookUp(name);
  }
}
