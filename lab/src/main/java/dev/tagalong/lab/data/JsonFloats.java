package dev.tagalong.lab.data;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads every number of JSON or JSON Lines, at any depth, as the file streams by. */
final class JsonFloats {
  /** Gson tells where it is only in words. */
  private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

  private JsonFloats() {}

  /**
   * Whether a sample is strictly JSON or JSON Lines, as far as it goes. Python's lists and others
   * that come close are for {@link PrintedFloats}.
   */
  static boolean recognises(Text text) throws IOException {
    String sample = text.sample().replace("\uFEFF", "").strip();
    // A strict reader takes one value, so the lines of JSON Lines become an array.
    Reader in =
        new StringReader("[" + sample.replaceAll("([\\]}])\\s*[\r\n]\\s*(?=[\\[{])", "$1,") + "]");
    JsonReader json = new JsonReader(in);
    json.setStrictness(Strictness.STRICT);
    boolean opens = sample.startsWith("[") || sample.startsWith("{");
    try {
      json.skipValue();
      return opens && json.peek() == JsonToken.END_DOCUMENT;
    } catch (EOFException | MalformedJsonException _) {
      // The end of a sample may fall anywhere, so what lies close to it is not judged.
      return opens && !text.isWhole() && in.read() < 0;
    }
  }

  static void read(Text text, Fields fields) throws IOException {
    JsonReader json = new JsonReader(text.all());
    // For several values in a row, and the NaN and Infinity that Python writes.
    json.setStrictness(Strictness.LENIENT);
    json.setNestingLimit(Integer.MAX_VALUE); // Fields has its own
    boolean started = false;
    try {
      for (JsonToken token = json.peek(); token != JsonToken.END_DOCUMENT; token = json.peek()) {
        started = true;
        take(token, json, fields);
      }
    } catch (EOFException | MalformedJsonException e) {
      // Gzip's own EOFException names no place.
      Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
      if (!place.find()) {
        throw e;
      }
      if (started || e instanceof MalformedJsonException) {
        throw new DataException(
            Long.parseLong(place.group(1)),
            e instanceof EOFException
                ? "the JSON is cut short"
                : "the JSON is malformed near column "
                    + place.group(2)
                    + "; if it is another language's printing, say --data-format=printed");
      }
    }
    fields.finish();
  }

  private static void take(JsonToken token, JsonReader json, Fields fields) throws IOException {
    switch (token) {
      case BEGIN_ARRAY -> json.beginArray();
      case BEGIN_OBJECT -> json.beginObject();
      case END_ARRAY -> json.endArray();
      case END_OBJECT -> json.endObject();
      case NAME -> fields.key(json.nextName());
      case NUMBER -> fields.value(json.nextString(), false, 0);
      case STRING -> fields.value(json.nextString().strip(), true, line(json));
      case BOOLEAN, NULL, END_DOCUMENT -> json.skipValue();
    }
    switch (token) {
      case BEGIN_ARRAY, BEGIN_OBJECT -> fields.nest(true, 0);
      case END_ARRAY, END_OBJECT -> fields.nest(false, 0);
      case BOOLEAN, NULL -> fields.value("", false, 0);
      default -> fields.endLine();
    }
  }

  private static long line(JsonReader json) {
    Matcher place = PLACE.matcher(json.toString());
    return place.find() ? Long.parseLong(place.group(1)) : 0;
  }
}
