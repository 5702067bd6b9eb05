package dev.tagalong.bytecode.graph;

/** What an operation does besides giving a value, and so what may be done with it. */
public enum Impact {
  /** It may be reused, moved or left out. */
  NONE,
  /** It reads how a vector or a record is stored, which few operations change. */
  READS_STORAGE,
  /** It reads something that any write may change. */
  READS,
  /** It may be left out, but each one gives another object. */
  ALLOCATES,
  /** It must happen, but changes nothing that has been read: it may fail, or fill a new object. */
  STAYS,
  WRITES,
  /** It may change anything, even how a vector or a record is stored. */
  RESHAPES,
  /** It runs Scheme code, so it may also take long. */
  CALLS;

  public boolean isRequired() {
    return compareTo(STAYS) >= 0;
  }

  boolean isReusable() {
    return compareTo(READS) <= 0;
  }
}
