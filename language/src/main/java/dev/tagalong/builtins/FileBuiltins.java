package dev.tagalong.builtins;

import dev.tagalong.context.SchemeContext;
import dev.tagalong.io.BinaryInputPort;
import dev.tagalong.io.BinaryOutputPort;
import dev.tagalong.io.TextInputPort;
import dev.tagalong.io.TextOutputPort;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.SchemeString;

/** Files, as far as the host lets a program reach them. */
final class FileBuiltins {
  private FileBuiltins() {}

  @Builtin("open-input-file")
  static TextInputPort openTextInput(SchemeContext context, SchemeString path) {
    return context.ports.files.openTextInput(path.toString());
  }

  @Builtin("open-binary-input-file")
  static BinaryInputPort openBinaryInput(SchemeContext context, SchemeString path) {
    return context.ports.files.openBinaryInput(path.toString());
  }

  @Builtin("open-output-file")
  static TextOutputPort openTextOutput(SchemeContext context, SchemeString path) {
    return context.ports.files.openTextOutput(path.toString());
  }

  @Builtin("open-binary-output-file")
  static BinaryOutputPort openBinaryOutput(SchemeContext context, SchemeString path) {
    return context.ports.files.openBinaryOutput(path.toString());
  }

  @Builtin("file-exists?")
  static boolean exists(SchemeContext context, SchemeString path) {
    return context.ports.files.exists(path.toString());
  }

  @Builtin("%directory?")
  static boolean isDirectory(SchemeContext context, SchemeString path) {
    return context.ports.files.isDirectory(path.toString());
  }

  @Builtin("%directory-files")
  static Object list(SchemeContext context, SchemeString path) {
    return context.values.list(
        context.ports.files.list(path.toString()).stream().map(SchemeString::of).toList());
  }

  @Builtin("%create-directory")
  static void createDirectory(SchemeContext context, SchemeString path) {
    context.ports.files.createDirectory(path.toString());
  }

  @Builtin("delete-file")
  static void delete(SchemeContext context, SchemeString path) {
    context.ports.files.delete(path.toString());
  }
}
