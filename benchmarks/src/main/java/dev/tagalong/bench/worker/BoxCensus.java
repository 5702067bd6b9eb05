package dev.tagalong.bench.worker;

import java.lang.management.ManagementFactory;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.nativeimage.ImageInfo;
import org.jspecify.annotations.Nullable;

/**
 * Counts the boxes that compiled code really allocates. A counter in that code would also count
 * those that escape analysis removes, so this has HotSpot count the {@code Double}s in its heap,
 * dead or alive, before and after a call.
 */
public final class BoxCensus {
  /**
   * The JVM option that a census needs. The public way to HotSpot's diagnostic commands does not
   * work in a runtime without JFR, such as Tagalong's.
   */
  private static final String OPTION =
      "--add-opens=jdk.management/com.sun.management.internal=ALL-UNNAMED";

  private static final String COMMANDS = "com.sun.management.internal.DiagnosticCommandImpl";
  private static final Pattern DOUBLES = Pattern.compile(" (\\d+) +\\d+ +java\\.lang\\.Double ");

  /** ZGC and Shenandoah, whose beans have this word in their names, list only live objects. */
  private static final String CONCURRENT_COLLECTOR = "Cycles";

  private BoxCensus() {}

  /**
   * What a JVM with these options still needs for a census. The launcher leaves nothing to add,
   * since a JVM that opens more than its AOT cache did, or the same twice, cannot use the cache.
   */
  public static List<String> optionsBeyond(List<String> jvmOptions) {
    return jvmOptions.contains(OPTION) ? List.of() : List.of(OPTION);
  }

  /** The boxes of one call; unknown if the JVM cannot tell, or the call fills the young heap. */
  static @Nullable Long of(Runnable call) {
    if (ImageInfo.inImageRuntimeCode()
        || ManagementFactory.getGarbageCollectorMXBeans().stream()
            .anyMatch(collector -> collector.getName().contains(CONCURRENT_COLLECTOR))) {
      return null;
    }
    try {
      Long boxes = unlessCollected(call);
      if (boxes != null) {
        return boxes;
      }
      System.gc();
      return unlessCollected(call);
    } catch (ReflectiveOperationException | InaccessibleObjectException notOffered) {
      return null;
    }
  }

  private static @Nullable Long unlessCollected(Runnable call) throws ReflectiveOperationException {
    Meter meter = new Meter();
    long collections = meter.collections();
    long before = doublesInHeap();
    call.run();
    long after = doublesInHeap();
    return meter.collections() == collections ? after - before : null;
  }

  private static long doublesInHeap() throws ReflectiveOperationException {
    Class<?> commands = Class.forName(COMMANDS);
    Method instance = commands.getDeclaredMethod("getDiagnosticCommandMBean");
    Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
    instance.setAccessible(true);
    execute.setAccessible(true);
    Matcher line =
        DOUBLES.matcher((String) execute.invoke(instance.invoke(null), "GC.class_histogram -all"));
    return line.find() ? Long.parseLong(line.group(1)) : 0;
  }
}
