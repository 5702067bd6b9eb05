package dev.tagalong.builtins;

import dev.tagalong.context.SchemeContext;
import dev.tagalong.io.BinaryInputPort;
import dev.tagalong.io.BinaryOutputPort;
import dev.tagalong.io.InputPort;
import dev.tagalong.io.OutputPort;
import dev.tagalong.io.Port;
import dev.tagalong.io.TextInputPort;
import dev.tagalong.io.TextOutputPort;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.Bytevector;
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
  static void close(Port port) {
    port.close();
  }

  @Builtin("close-input-port")
  static void closeInput(InputPort port) {
    port.close();
  }

  @Builtin("close-output-port")
  static void closeOutput(OutputPort port) {
    port.close();
  }

  @Builtin(value = "%current-input-port", inline = true)
  static InputPort currentInput(SchemeContext context) {
    return context.ports.input;
  }

  @Builtin(value = "%current-output-port", inline = true)
  static OutputPort currentOutput(SchemeContext context) {
    return context.ports.output;
  }

  @Builtin(value = "%current-error-port", inline = true)
  static OutputPort currentError(SchemeContext context) {
    return context.ports.error;
  }

  @Builtin("%set-current-input-port!")
  static void setCurrentInput(SchemeContext context, InputPort port) {
    context.ports.input = port;
  }

  @Builtin("%set-current-output-port!")
  static void setCurrentOutput(SchemeContext context, OutputPort port) {
    context.ports.output = port;
  }

  @Builtin("%set-current-error-port!")
  static void setCurrentError(SchemeContext context, OutputPort port) {
    context.ports.error = port;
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
  static SchemeString outputString(Object port) {
    if (port instanceof TextOutputPort output && output.isInMemory()) {
      return new SchemeString(output.contents());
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
  static Bytevector outputBytevector(Object port) {
    if (port instanceof BinaryOutputPort output && output.isInMemory()) {
      return new Bytevector(output.contents());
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
