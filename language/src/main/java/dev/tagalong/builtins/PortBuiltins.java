package dev.tagalong.builtins;

import dev.tagalong.context.SchemeContext;
import dev.tagalong.io.BinaryInputPort;
import dev.tagalong.io.BinaryOutputPort;
import dev.tagalong.io.InputPort;
import dev.tagalong.io.OutputPort;
import dev.tagalong.io.Port;
import dev.tagalong.io.TextInputPort;
import dev.tagalong.io.TextOutputPort;
import dev.tagalong.io.Turns;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.Bytevector;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;

/** Kinds of ports, the current ports, and the ports on strings and bytevectors. */
final class PortBuiltins {
  private PortBuiltins() {}

  @Builtin(value = "port?", inline = true)
  static boolean isPort(Object value) {
    return value instanceof Port;
  }

  @Builtin(value = "input-port?", inline = true)
  static boolean isInputPort(Object value) {
    return value instanceof InputPort;
  }

  @Builtin(value = "output-port?", inline = true)
  static boolean isOutputPort(Object value) {
    return value instanceof OutputPort;
  }

  @Builtin(value = "textual-port?", inline = true)
  static boolean isTextualPort(Object value) {
    return value instanceof Port port && port.isTextual();
  }

  @Builtin(value = "binary-port?", inline = true)
  static boolean isBinaryPort(Object value) {
    return value instanceof Port port && !port.isTextual();
  }

  @Builtin("input-port-open?")
  static boolean isOpenForInput(Port port) {
    return port instanceof InputPort && port.isOpen();
  }

  @Builtin("output-port-open?")
  static boolean isOpenForOutput(Port port) {
    return port instanceof OutputPort && port.isOpen();
  }

  @Builtin("close-port")
  static void close(SchemeContext context, Port port) {
    try (Turns _ = context.ports.turnAt(port)) {
      port.close();
    }
  }

  @Builtin("close-input-port")
  static void closeInput(SchemeContext context, InputPort port) {
    close(context, port);
  }

  @Builtin("close-output-port")
  static void closeOutput(SchemeContext context, OutputPort port) {
    close(context, port);
  }

  @Builtin(value = "%input-home", inline = true, pure = true)
  static Pair inputHome(SchemeContext context) {
    return context.ports.input;
  }

  @Builtin(value = "%output-home", inline = true, pure = true)
  static Pair outputHome(SchemeContext context) {
    return context.ports.output;
  }

  @Builtin(value = "%error-home", inline = true, pure = true)
  static Pair errorHome(SchemeContext context) {
    return context.ports.error;
  }

  @Builtin("open-input-string")
  static TextInputPort openInputString(SchemeString text) {
    return new TextInputPort(text);
  }

  @Builtin("open-output-string")
  static TextOutputPort openOutputString() {
    return new TextOutputPort();
  }

  @Builtin("get-output-string")
  static SchemeString outputString(SchemeContext context, Object port) {
    if (port instanceof TextOutputPort output && output.isInMemory()) {
      try (Turns _ = context.ports.turnAt(output)) {
        return new SchemeString(output.contents());
      }
    }
    throw SchemeError.wrongType("a port made by open-output-string", port);
  }

  @Builtin("open-input-bytevector")
  static BinaryInputPort openInputBytevector(Bytevector bytevector) {
    return BinaryInputPort.of(bytevector.bytes);
  }

  @Builtin("open-output-bytevector")
  static BinaryOutputPort openOutputBytevector() {
    return new BinaryOutputPort();
  }

  @Builtin("get-output-bytevector")
  static Bytevector outputBytevector(SchemeContext context, Object port) {
    if (port instanceof BinaryOutputPort output && output.isInMemory()) {
      try (Turns _ = context.ports.turnAt(output)) {
        return new Bytevector(output.contents());
      }
    }
    throw SchemeError.wrongType("a port made by open-output-bytevector", port);
  }

  @Builtin("%port-name")
  static SchemeString name(Port port) {
    return SchemeString.of(port.name);
  }

  @Builtin("%port-line")
  static long line(TextInputPort port) {
    return port.line();
  }
}
