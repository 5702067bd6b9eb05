package dev.tagalong.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.context.Machine;
import dev.tagalong.io.BinaryInputPort;
import dev.tagalong.io.InputPort;
import dev.tagalong.io.TextInputPort;
import dev.tagalong.io.Turns;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Builtin.Omittable;
import dev.tagalong.reader.DatumReader;
import dev.tagalong.runtime.Bytevector;
import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Special;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Reading from ports. A port that is left out is the current input port. */
final class InputBuiltins {
  /** Made once, so that reading bytes or Latin text allocates nothing. */
  private static final Object[] CHARACTERS =
      IntStream.range(0, 256).mapToObj(SchemeChar::new).toArray();

  private static final Object[] OCTETS = LongStream.range(0, 256).boxed().toArray();

  private InputBuiltins() {}

  private static InputPort current(Machine machine) {
    return (InputPort) machine.placeOf(machine.context.ports.input).car;
  }

  private static TextInputPort textual(Machine machine, @Nullable TextInputPort given) {
    InputPort port = given != null ? given : current(machine);
    if (!(port instanceof TextInputPort textual)) {
      throw SchemeError.wrongType("a textual input port", port);
    }
    textual.checkOpen();
    return textual;
  }

  private static BinaryInputPort binary(Machine machine, @Nullable BinaryInputPort given) {
    InputPort port = given != null ? given : current(machine);
    if (!(port instanceof BinaryInputPort binary)) {
      throw SchemeError.wrongType("a binary input port", port);
    }
    binary.checkOpen();
    return binary;
  }

  private static Object character(int c) {
    if (c == InputPort.END) {
      return Special.EOF;
    }
    return c < CHARACTERS.length ? CHARACTERS[c] : new SchemeChar(c);
  }

  private static Object octet(int value) {
    return value == InputPort.END ? Special.EOF : OCTETS[value];
  }

  /** What a procedure that reads returns. If that is the end of the input, it is consumed. */
  private static Object consumed(InputPort port, Object result) {
    if (result == Special.EOF) {
      passEnd(port);
    }
    return result;
  }

  @TruffleBoundary
  private static void passEnd(InputPort port) {
    port.passEnd();
  }

  @Builtin(value = "eof-object", inline = true, pure = true)
  static Object eofObject() {
    return Special.EOF;
  }

  @Builtin("read")
  static Object read(Machine machine, @Omittable @Nullable TextInputPort port) {
    TextInputPort in = textual(machine, port);
    try (Turns _ = machine.context.ports.turnAt(in)) {
      return consumed(in, DatumReader.read(machine.context.values, in));
    }
  }

  @Builtin(value = "read-char", inline = true)
  static Object readChar(Machine machine, @Omittable @Nullable TextInputPort port) {
    TextInputPort in = textual(machine, port);
    Turns turn = machine.context.ports.turnAt(in);
    try {
      return consumed(in, character(in.next()));
    } finally {
      Turns.end(turn);
    }
  }

  @Builtin(value = "peek-char", inline = true)
  static Object peekChar(Machine machine, @Omittable @Nullable TextInputPort port) {
    TextInputPort in = textual(machine, port);
    Turns turn = machine.context.ports.turnAt(in);
    try {
      return character(in.peek());
    } finally {
      Turns.end(turn);
    }
  }

  @Builtin("char-ready?")
  static boolean isCharReady(Machine machine, @Omittable @Nullable TextInputPort port) {
    TextInputPort in = textual(machine, port);
    try (Turns _ = machine.context.ports.turnAt(in)) {
      return in.isReady();
    }
  }

  @Builtin("read-line")
  static Object readLine(Machine machine, @Omittable @Nullable TextInputPort port) {
    TextInputPort in = textual(machine, port);
    try (Turns _ = machine.context.ports.turnAt(in)) {
      int[] line = in.readLine();
      return consumed(in, line == null ? Special.EOF : new SchemeString(line));
    }
  }

  @Builtin("read-string")
  static Object readString(Machine machine, long count, @Omittable @Nullable TextInputPort port) {
    TextInputPort in = textual(machine, port);
    try (Turns _ = machine.context.ports.turnAt(in)) {
      int[] text = in.read(Expect.count(count));
      return consumed(in, text.length == 0 && count > 0 ? Special.EOF : new SchemeString(text));
    }
  }

  @Builtin(value = "read-u8", inline = true)
  static Object readOctet(Machine machine, @Omittable @Nullable BinaryInputPort port) {
    BinaryInputPort in = binary(machine, port);
    Turns turn = machine.context.ports.turnAt(in);
    try {
      return consumed(in, octet(in.read()));
    } finally {
      Turns.end(turn);
    }
  }

  @Builtin(value = "peek-u8", inline = true)
  static Object peekOctet(Machine machine, @Omittable @Nullable BinaryInputPort port) {
    BinaryInputPort in = binary(machine, port);
    Turns turn = machine.context.ports.turnAt(in);
    try {
      return octet(in.peek());
    } finally {
      Turns.end(turn);
    }
  }

  @Builtin("u8-ready?")
  static boolean isOctetReady(Machine machine, @Omittable @Nullable BinaryInputPort port) {
    BinaryInputPort in = binary(machine, port);
    try (Turns _ = machine.context.ports.turnAt(in)) {
      return in.isReady();
    }
  }

  @Builtin("read-bytevector")
  static Object readBytevector(
      Machine machine, long count, @Omittable @Nullable BinaryInputPort port) {
    BinaryInputPort in = binary(machine, port);
    try (Turns _ = machine.context.ports.turnAt(in)) {
      byte[] bytes = in.read(Expect.count(count));
      return consumed(in, bytes.length == 0 && count > 0 ? Special.EOF : new Bytevector(bytes));
    }
  }

  @Builtin("read-bytevector!")
  static Object readInto(
      Machine machine,
      Bytevector target,
      @Omittable @Nullable BinaryInputPort port,
      @Omittable int start,
      @Omittable int end) {
    Range range = BytevectorBuiltins.range(target, start, end);
    BinaryInputPort in = binary(machine, port);
    try (Turns _ = machine.context.ports.turnAt(in)) {
      int count = in.read(target.bytes, range.start(), range.end());
      return consumed(in, count == 0 && range.length() > 0 ? Special.EOF : Long.valueOf(count));
    }
  }
}
