package dev.tagalong.encoding;

/** Two-word values. The second word says which are floats, so the first is a float as it is. */
record WideValues() implements FloatEncoding {
  @Override
  public String name() {
    return "wide";
  }

  @Override
  public boolean isImmediate(long bits) {
    return true;
  }

  @Override
  public long encode(long bits) {
    return bits;
  }

  @Override
  public boolean isFloat(long word) {
    return true;
  }

  @Override
  public long decode(long word) {
    return word;
  }

  @Override
  public String toString() {
    return name();
  }
}
