package dev.tagalong.builtins;

import dev.tagalong.context.SchemeContext;
import dev.tagalong.io.Subprocess;
import dev.tagalong.io.TextInputPort;
import dev.tagalong.io.TextOutputPort;
import dev.tagalong.nodes.Builtin;

/** The subprocesses of {@code (tagalong os)}, which checks the arguments. */
final class SubprocessBuiltins {
  private SubprocessBuiltins() {}

  @Builtin("%start-process")
  static Subprocess start(SchemeContext context, Object words) {
    return context.ports.subprocesses.start(
        context.values.elements(words).stream().map(Object::toString).toList());
  }

  @Builtin("%process?")
  static boolean isProcess(Object value) {
    return value instanceof Subprocess;
  }

  @Builtin("%process-stdin")
  static TextOutputPort stdin(Subprocess process) {
    return process.stdin;
  }

  @Builtin("%process-stdout")
  static TextInputPort stdout(Subprocess process) {
    return process.stdout;
  }

  @Builtin("%process-wait")
  static long await(Subprocess process) {
    return process.await();
  }

  @Builtin("%process-kill")
  static void kill(Subprocess process) {
    process.kill();
  }
}
