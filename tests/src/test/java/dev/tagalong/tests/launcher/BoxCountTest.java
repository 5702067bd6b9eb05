package dev.tagalong.tests.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tagalong.tests.Tagalong;
import dev.tagalong.tests.Tagalong.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** For one configuration, {@code compare} and {@code profile} give one count of heap floats. */
class BoxCountTest {
  /** No float here fits self1. Loading stores some, and a call 100 in pairs and 100 in a vector. */
  private static final String PROGRAM =
      """
      (define (huge i) (* 1e100 (+ i 1.)))
      (define loaded (list (huge 1) (huge 2)))
      (define cells (make-vector 100 0.))
      (define (run)
        (do ((i 0 (+ i 1)) (kept '() (cons (* 1e100 (+ i 1.)) kept)))
            ((= i 100) (length kept))
          (vector-set! cells i (* 2e100 (+ i 1.)))))
      """;

  @TempDir Path directory;

  @Test
  void atEachLevel() throws IOException {
    Files.writeString(directory.resolve("huge.scm"), PROGRAM);
    Map<String, Long> compared = new HashMap<>();
    String compare = "compare --floats=self1 --unbox=locals,all --max-time=0.05 --rounds=2";
    for (JsonElement element : json(compare).getAsJsonArray("runs")) {
      JsonObject row = element.getAsJsonObject();
      compared.put(row.get("unbox").getAsString(), row.get("heapFloats").getAsLong());
    }
    assertEquals(200, compared.get("locals"));
    assertEquals(100.0, compared.get("all").doubleValue(), 2, "the vector's floats stay raw");
    compared.forEach(
        (level, count) -> {
          JsonObject heap = json("profile --floats=self1 --unbox=" + level).getAsJsonObject("heap");
          assertEquals(count, heap.get("floats").getAsLong(), level);
        });
  }

  private JsonObject json(String command) {
    String[] words = (command + " --format=json huge.scm").split(" ");
    Result result = Tagalong.run(Tagalong.command(words).directory(directory.toFile()), "");
    assertEquals(0, result.status(), result.err());
    return JsonParser.parseString(result.out()).getAsJsonObject();
  }
}
