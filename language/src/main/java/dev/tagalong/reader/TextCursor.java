package dev.tagalong.reader;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;

/** Reads the text of a {@link Source}, and knows where in it it is. */
final class TextCursor implements CharSource {
  private final Source source;
  private final String text;
  private int offset;
  private boolean foldsCase;

  TextCursor(Source source, int offset) {
    this.source = source;
    this.text = source.getCharacters().toString();
    this.offset = offset;
  }

  int offset() {
    return offset;
  }

  SourceSection section(int start, int end) {
    return source.createSection(start, end - start);
  }

  @Override
  public int peek() {
    return offset < text.length() ? text.codePointAt(offset) : -1;
  }

  @Override
  public int next() {
    int codePoint = peek();
    if (codePoint >= 0) {
      offset += Character.charCount(codePoint);
    }
    return codePoint;
  }

  @Override
  public String word(int first) {
    int start = offset - Character.charCount(first);
    int end = offset;
    while (end < text.length() && !CharSource.isDelimiter(text.charAt(end))) {
      end++;
    }
    offset = end;
    return text.substring(start, end);
  }

  @Override
  public boolean foldsCase() {
    return foldsCase;
  }

  @Override
  public void setFoldsCase(boolean foldsCase) {
    this.foldsCase = foldsCase;
  }
}
