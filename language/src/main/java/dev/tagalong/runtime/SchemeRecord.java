package dev.tagalong.runtime;

import org.jspecify.annotations.Nullable;

/** An instance of a record type, with its values in fields of the narrowest subclass. */
@TypeName("a record")
public class SchemeRecord {
  /** How many values lie in fields, which bytecode finds as {@code wordN} and {@code refN}. */
  public static final int INLINE = 9;

  public final RecordType type;

  private SchemeRecord(RecordType type) {
    this.type = type;
  }

  /** A record whose {@code size} fields the caller must all set. */
  public static SchemeRecord allocate(RecordType type, int size) {
    return switch (size) {
      case 0 -> new SchemeRecord(type);
      case 1 -> new Of1(type);
      case 2 -> new Of2(type);
      case 3 -> new Of3(type);
      case 4 -> new Of4(type);
      case 5 -> new Of5(type);
      case 6, 7 -> new Of7(type);
      case 8, 9 -> new Of9(type);
      default -> new Wide(type, size);
    };
  }

  /** The exact class of the records with {@code size} fields. */
  public static Class<? extends SchemeRecord> shape(int size) {
    return allocate(null, size).getClass();
  }

  public final void set(int index, long word, @Nullable Object ref) {
    setWord(index, word);
    setRef(index, ref);
  }

  /** The word of a field; a constant index folds to a field read. */
  public final long word(int index) {
    return switch (index) {
      case 0 -> ((Of1) this).word0;
      case 1 -> ((Of2) this).word1;
      case 2 -> ((Of3) this).word2;
      case 3 -> ((Of4) this).word3;
      case 4 -> ((Of5) this).word4;
      case 5 -> ((Of7) this).word5;
      case 6 -> ((Of7) this).word6;
      case 7 -> ((Of9) this).word7;
      case 8 -> ((Of9) this).word8;
      default -> ((Wide) this).words[index - INLINE];
    };
  }

  /** The reference of a field; a constant index folds to a field read. */
  public final @Nullable Object ref(int index) {
    return switch (index) {
      case 0 -> ((Of1) this).ref0;
      case 1 -> ((Of2) this).ref1;
      case 2 -> ((Of3) this).ref2;
      case 3 -> ((Of4) this).ref3;
      case 4 -> ((Of5) this).ref4;
      case 5 -> ((Of7) this).ref5;
      case 6 -> ((Of7) this).ref6;
      case 7 -> ((Of9) this).ref7;
      case 8 -> ((Of9) this).ref8;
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
      case 5 -> ((Of7) this).word5 = word;
      case 6 -> ((Of7) this).word6 = word;
      case 7 -> ((Of9) this).word7 = word;
      case 8 -> ((Of9) this).word8 = word;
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
      case 5 -> ((Of7) this).ref5 = ref;
      case 6 -> ((Of7) this).ref6 = ref;
      case 7 -> ((Of9) this).ref7 = ref;
      case 8 -> ((Of9) this).ref8 = ref;
      default -> ((Wide) this).refs[index - INLINE] = ref;
    }
  }

  public static class Of1 extends SchemeRecord {
    public long word0;
    public @Nullable Object ref0;

    public Of1(RecordType type) {
      super(type);
    }
  }

  public static class Of2 extends Of1 {
    public long word1;
    public @Nullable Object ref1;

    public Of2(RecordType type) {
      super(type);
    }
  }

  public static class Of3 extends Of2 {
    public long word2;
    public @Nullable Object ref2;

    public Of3(RecordType type) {
      super(type);
    }
  }

  public static class Of4 extends Of3 {
    public long word3;
    public @Nullable Object ref3;

    public Of4(RecordType type) {
      super(type);
    }
  }

  public static class Of5 extends Of4 {
    public long word4;
    public @Nullable Object ref4;

    public Of5(RecordType type) {
      super(type);
    }
  }

  public static class Of7 extends Of5 {
    public long word5;
    public @Nullable Object ref5;
    public long word6;
    public @Nullable Object ref6;

    public Of7(RecordType type) {
      super(type);
    }
  }

  public static class Of9 extends Of7 {
    public long word7;
    public @Nullable Object ref7;
    public long word8;
    public @Nullable Object ref8;

    public Of9(RecordType type) {
      super(type);
    }
  }

  private static final class Wide extends Of9 {
    final long[] words;
    final @Nullable Object[] refs;

    Wide(RecordType type, int size) {
      super(type);
      words = new long[size - INLINE];
      refs = new Object[size - INLINE];
    }
  }
}
