package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a vector that has outgrown its old one while there were several threads. Another
 * thread may still write to the old storage, so that stays in use for each element until the
 * element is set here. It is slow, and suits the rare vector of floats that gets something else.
 */
public final class Overlay {
  private final SchemeVector old;
  private final @Nullable Element[] elements;

  private record Element(long word, @Nullable Object ref) {}

  Overlay(SchemeVector old) {
    this.old = old;
    this.elements = new Element[old.length()];
  }

  int length() {
    return elements.length;
  }

  @TruffleBoundary
  long word(WordLayout layout, int index) {
    return elements[index] instanceof Element element ? element.word : old.word(layout, index);
  }

  @TruffleBoundary
  @Nullable Object ref(WordLayout layout, int index) {
    return elements[index] instanceof Element element ? element.ref : old.ref(layout, index);
  }

  @Nullable Object reference(int index) {
    return elements[index] instanceof Element element ? element.ref : null;
  }

  void set(int index, long word, @Nullable Object ref) {
    elements[index] = new Element(word, ref);
  }
}
