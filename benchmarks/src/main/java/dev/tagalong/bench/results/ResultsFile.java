package dev.tagalong.bench.results;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.tagalong.cli.OutputFormat;
import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Saves and opens {@link Results}. */
public final class ResultsFile {
  /** The name of the file in an output directory. */
  public static final String NAME = "results.json";

  /** The nullable components of the records; their annotations are absent at run time. */
  private static final Set<String> OPTIONAL =
      Set.of(
          "Configuration.floats",
          "Configuration.unbox",
          "Configuration.tier",
          "Run.answer",
          "Run.first",
          "Run.steady",
          "Run.counts",
          "Run.error",
          "Run.compiler",
          "Run.heapBytes",
          "Run.costs",
          "Costs.codeBytes",
          "Costs.deoptimisations",
          "Costs.instructions",
          "Costs.boxes",
          "Method.revision",
          "First.allocatedBytes",
          "Steady.allocatedBytes",
          "Steady.branchMisses",
          "Steady.blocks");

  private ResultsFile() {}

  /** Replaces the file in one step, so that an interruption leaves the old or the new. */
  public static void save(Results results, Path file) {
    WholeFiles.write(Map.of(file, OutputFormat.GSON.toJson(results) + "\n"));
  }

  /** Opens a file of this format version or an earlier one. */
  public static Results open(Path file) {
    try {
      JsonElement json = JsonParser.parseString(SchemeRunner.read(file));
      if (!(json instanceof JsonObject object
          && object.get("formatVersion") instanceof JsonPrimitive version
          && version.isNumber())) {
        throw new UserError(file + " holds no results of tagalong bench: it has no formatVersion");
      }
      if (version.getAsInt() > Results.FORMAT_VERSION) {
        throw new UserError(
            "%s has format version %s, and this Tagalong reads up to %s; use a newer Tagalong"
                .formatted(file, version, Results.FORMAT_VERSION));
      }
      Migration.upgrade(object, version.getAsInt());
      Results results = OutputFormat.GSON.fromJson(json, Results.class);
      requireComplete(results, "results");
      if (results.method().unbox().isEmpty()) {
        throw new JsonParseException("'unbox' is empty");
      }
      return results;
    } catch (JsonParseException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
      throw new UserError(file + " is damaged or is not JSON: " + reason, e);
    }
  }

  /** Gson leaves a missing field null; only optional ones may be. */
  private static void requireComplete(@Nullable Object value, String name) {
    switch (value) {
      case null ->
          throw new JsonParseException("'" + name + "' is missing or has an unknown value");
      case Number figure when figure.doubleValue() < 0 ->
          throw new JsonParseException("'" + name + "' is negative");
      case Double ratio when ratio == 0 && name.equals("blocks") ->
          throw new JsonParseException("'blocks' holds a zero");
      case Collection<?> items -> items.forEach(item -> requireComplete(item, name));
      case Map<?, ?> map -> requireComplete(map.values(), name);
      case Record fields -> {
        for (RecordComponent component : fields.getClass().getRecordComponents()) {
          Object field = read(component, fields);
          boolean optional =
              OPTIONAL.contains(fields.getClass().getSimpleName() + "." + component.getName());
          if (field != null || !optional) {
            requireComplete(field, component.getName());
          }
        }
      }
      default -> {}
    }
  }

  private static @Nullable Object read(RecordComponent component, Record fields) {
    try {
      return component.getAccessor().invoke(fields);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
