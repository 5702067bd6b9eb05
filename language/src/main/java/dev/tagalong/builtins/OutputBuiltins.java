package dev.tagalong.builtins;

import dev.tagalong.context.Machine;
import dev.tagalong.io.BinaryOutputPort;
import dev.tagalong.io.OutputPort;
import dev.tagalong.io.Printer;
import dev.tagalong.io.TextOutputPort;
import dev.tagalong.io.Turns;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Builtin.Char;
import dev.tagalong.nodes.Builtin.Omittable;
import dev.tagalong.runtime.Bytevector;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import org.jspecify.annotations.Nullable;

/** Writing to ports. A port that is left out is the current output port. */
final class OutputBuiltins {
  private OutputBuiltins() {}

  private static OutputPort current(Machine machine) {
    return (OutputPort) machine.placeOf(machine.context.ports.output).car;
  }

  private static TextOutputPort textual(Machine machine, @Nullable TextOutputPort given) {
    OutputPort port = given != null ? given : current(machine);
    if (!(port instanceof TextOutputPort textual)) {
      throw SchemeError.wrongType("a textual output port", port);
    }
    textual.checkOpen();
    return textual;
  }

  private static BinaryOutputPort binary(Machine machine, @Nullable BinaryOutputPort given) {
    OutputPort port = given != null ? given : current(machine);
    if (!(port instanceof BinaryOutputPort binary)) {
      throw SchemeError.wrongType("a binary output port", port);
    }
    binary.checkOpen();
    return binary;
  }

  private static void print(
      Machine machine, Object datum, Printer.Style style, @Nullable TextOutputPort port) {
    TextOutputPort out = textual(machine, port);
    try (Turns _ = machine.context.ports.turnAt(out)) {
      Printer.print(machine.context.values, datum, style, out);
      out.finishWriting();
    }
  }

  @Builtin("display")
  static void display(Machine machine, Object datum, @Omittable @Nullable TextOutputPort port) {
    print(machine, datum, Printer.Style.DISPLAY, port);
  }

  @Builtin("write")
  static void write(Machine machine, Object datum, @Omittable @Nullable TextOutputPort port) {
    print(machine, datum, Printer.Style.WRITE, port);
  }

  @Builtin("write-shared")
  static void writeShared(Machine machine, Object datum, @Omittable @Nullable TextOutputPort port) {
    print(machine, datum, Printer.Style.WRITE_SHARED, port);
  }

  @Builtin("write-simple")
  static void writeSimple(Machine machine, Object datum, @Omittable @Nullable TextOutputPort port) {
    print(machine, datum, Printer.Style.WRITE_SIMPLE, port);
  }

  @Builtin("newline")
  static void newline(Machine machine, @Omittable @Nullable TextOutputPort port) {
    writeChar(machine, '\n', port);
  }

  @Builtin("write-char")
  static void writeChar(Machine machine, @Char int c, @Omittable @Nullable TextOutputPort port) {
    TextOutputPort out = textual(machine, port);
    try (Turns _ = machine.context.ports.turnAt(out)) {
      out.write(c);
      out.finishWriting();
    }
  }

  @Builtin("write-string")
  static void writeString(
      Machine machine,
      SchemeString string,
      @Omittable @Nullable TextOutputPort port,
      @Omittable int start,
      @Omittable int end) {
    Range range = StringBuiltins.range(string, start, end);
    TextOutputPort out = textual(machine, port);
    try (Turns _ = machine.context.ports.turnAt(out)) {
      out.write(string.codePoints, range.start(), range.end());
      out.finishWriting();
    }
  }

  @Builtin("write-u8")
  static void writeOctet(Machine machine, long value, @Omittable @Nullable BinaryOutputPort port) {
    BinaryOutputPort out = binary(machine, port);
    try (Turns _ = machine.context.ports.turnAt(out)) {
      out.write(Expect.octet(value));
    }
  }

  @Builtin("write-bytevector")
  static void writeBytevector(
      Machine machine,
      Bytevector bytevector,
      @Omittable @Nullable BinaryOutputPort port,
      @Omittable int start,
      @Omittable int end) {
    Range range = BytevectorBuiltins.range(bytevector, start, end);
    BinaryOutputPort out = binary(machine, port);
    try (Turns _ = machine.context.ports.turnAt(out)) {
      out.write(bytevector.bytes, range.start(), range.end());
    }
  }

  @Builtin("flush-output-port")
  static void flush(Machine machine, @Omittable @Nullable OutputPort port) {
    OutputPort out = port != null ? port : current(machine);
    try (Turns _ = machine.context.ports.turnAt(out)) {
      out.checkOpen();
      out.flush();
    }
  }
}
