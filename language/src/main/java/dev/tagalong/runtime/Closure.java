package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import org.jspecify.annotations.Nullable;

/**
 * A procedure: code and the values it captured, held in fields of the narrowest subclass. Captured
 * values are set before the first call and never change, so a constant closure folds.
 */
@TypeName("a procedure")
public class Closure {
  /** How many values lie in fields, which bytecode finds as {@code wordN} and {@code refN}. */
  public static final int INLINE = 8;

  public final Code code;

  private Closure(Code code) {
    this.code = code;
  }

  /** A closure with room for {@code size} values. */
  public static Closure allocate(Code code, int size) {
    return switch (size) {
      case 0 -> new Closure(code);
      case 1 -> new Of1(code);
      case 2 -> new Of2(code);
      case 3 -> new Of3(code);
      case 4 -> new Of4(code);
      case 5 -> new Of5(code);
      case 6 -> new Of6(code);
      case 7, 8 -> new Of8(code);
      default -> new Wide(code, size);
    };
  }

  /** The exact class of the closures with room for {@code size} values. */
  public static Class<? extends Closure> shape(int size) {
    return allocate(null, size).getClass();
  }

  /** About how much heap such a closure takes. */
  public static int bytes(int size) {
    return (12 + 12 * size + (size > INLINE ? 40 : 0) + 7) & -8;
  }

  /** Sets a captured value, before the closure is first called. */
  public final void initialize(int index, long word, @Nullable Object ref) {
    setWord(index, word);
    setRef(index, ref);
  }

  /** The word of a captured value; a constant index folds to a field read. */
  public final long word(int index) {
    return switch (index) {
      case 0 -> ((Of1) this).word0;
      case 1 -> ((Of2) this).word1;
      case 2 -> ((Of3) this).word2;
      case 3 -> ((Of4) this).word3;
      case 4 -> ((Of5) this).word4;
      case 5 -> ((Of6) this).word5;
      case 6 -> ((Of8) this).word6;
      case 7 -> ((Of8) this).word7;
      default -> ((Wide) this).words[index - INLINE];
    };
  }

  /** The reference of a captured value; a constant index folds to a field read. */
  public final @Nullable Object ref(int index) {
    return switch (index) {
      case 0 -> ((Of1) this).ref0;
      case 1 -> ((Of2) this).ref1;
      case 2 -> ((Of3) this).ref2;
      case 3 -> ((Of4) this).ref3;
      case 4 -> ((Of5) this).ref4;
      case 5 -> ((Of6) this).ref5;
      case 6 -> ((Of8) this).ref6;
      case 7 -> ((Of8) this).ref7;
      default -> ((Wide) this).refs[index - INLINE];
    };
  }

  private void setWord(int index, long word) {
    switch (index) {
      case 0 -> ((Of1) this).word0 = word;
      case 1 -> ((Of2) this).word1 = word;
      case 2 -> ((Of3) this).word2 = word;
      case 3 -> ((Of4) this).word3 = word;
      case 4 -> ((Of5) this).word4 = word;
      case 5 -> ((Of6) this).word5 = word;
      case 6 -> ((Of8) this).word6 = word;
      case 7 -> ((Of8) this).word7 = word;
      default -> ((Wide) this).words[index - INLINE] = word;
    }
  }

  private void setRef(int index, @Nullable Object ref) {
    switch (index) {
      case 0 -> ((Of1) this).ref0 = ref;
      case 1 -> ((Of2) this).ref1 = ref;
      case 2 -> ((Of3) this).ref2 = ref;
      case 3 -> ((Of4) this).ref3 = ref;
      case 4 -> ((Of5) this).ref4 = ref;
      case 5 -> ((Of6) this).ref5 = ref;
      case 6 -> ((Of8) this).ref6 = ref;
      case 7 -> ((Of8) this).ref7 = ref;
      default -> ((Wide) this).refs[index - INLINE] = ref;
    }
  }

  public static class Of1 extends Closure {
    @CompilationFinal public long word0;
    @CompilationFinal public @Nullable Object ref0;

    public Of1(Code code) {
      super(code);
    }
  }

  public static class Of2 extends Of1 {
    @CompilationFinal public long word1;
    @CompilationFinal public @Nullable Object ref1;

    public Of2(Code code) {
      super(code);
    }
  }

  public static class Of3 extends Of2 {
    @CompilationFinal public long word2;
    @CompilationFinal public @Nullable Object ref2;

    public Of3(Code code) {
      super(code);
    }
  }

  public static class Of4 extends Of3 {
    @CompilationFinal public long word3;
    @CompilationFinal public @Nullable Object ref3;

    public Of4(Code code) {
      super(code);
    }
  }

  public static class Of5 extends Of4 {
    @CompilationFinal public long word4;
    @CompilationFinal public @Nullable Object ref4;

    public Of5(Code code) {
      super(code);
    }
  }

  public static class Of6 extends Of5 {
    @CompilationFinal public long word5;
    @CompilationFinal public @Nullable Object ref5;

    public Of6(Code code) {
      super(code);
    }
  }

  public static class Of8 extends Of6 {
    @CompilationFinal public long word6;
    @CompilationFinal public @Nullable Object ref6;
    @CompilationFinal public long word7;
    @CompilationFinal public @Nullable Object ref7;

    public Of8(Code code) {
      super(code);
    }
  }

  private static final class Wide extends Of8 {
    @CompilationFinal(dimensions = 1)
    final long[] words;

    @CompilationFinal(dimensions = 1)
    final @Nullable Object[] refs;

    Wide(Code code, int size) {
      super(code);
      words = new long[size - INLINE];
      refs = new Object[size - INLINE];
    }
  }
}
