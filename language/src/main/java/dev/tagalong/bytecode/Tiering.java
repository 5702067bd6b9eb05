package dev.tagalong.bytecode;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.TruffleLogger;
import dev.tagalong.builtins.BuiltinAccess;
import dev.tagalong.bytecode.graph.GraphPrinter;
import dev.tagalong.bytecode.graph.TooLarge;
import dev.tagalong.bytecode.lower.Compilation;
import dev.tagalong.bytecode.lower.MethodLowering;
import dev.tagalong.bytecode.support.Bridge;
import dev.tagalong.bytecode.support.Region;
import dev.tagalong.bytecode.support.Signature;
import dev.tagalong.bytecode.support.SlowPaths;
import dev.tagalong.bytecode.writer.ClassWriter;
import dev.tagalong.bytecode.writer.MethodPlan;
import dev.tagalong.context.Alarm;
import dev.tagalong.nodes.BytecodeTier;
import dev.tagalong.nodes.SchemeRoot;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.flow.StatementMeter;
import dev.tagalong.nodes.flow.Watchers;
import dev.tagalong.runtime.Entry;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;

/** Makes hot code bytecode, or leaves it to Truffle where that cannot be done. */
public final class Tiering implements BytecodeTier {
  /** Below Truffle's own threshold, so that Graal does not start for code that it will not get. */
  private static final int HOT = 256;

  /**
   * The misses after which a region is first compiled again. Each later time takes twice as many.
   */
  private static final int FIRST_MISS_LIMIT = 64;

  /** HotSpot only ever interprets a longer method, unless it is told otherwise. */
  private static final int HUGE_METHOD = 8000;

  /** In a method of this length every jump is a short one. */
  private static final int LONGEST_METHOD = Short.MAX_VALUE;

  private static final int BYTES_PER_OP = 8;
  private static final int LEAST_BUDGET = 100;

  /** A procedure may have hundreds of loops that are all too large, and each attempt takes time. */
  private static final int MOST_REFUSALS = 8;

  private static final TruffleLogger LOG = TruffleLogger.getLogger("scheme", "bytecode");

  private final Mode mode;
  private final int longest;
  private final String printed;
  private final Entry bridge = new Bridge();
  private final Alarm.Group alarms = new Alarm.Group();
  private boolean metHeapFloat;

  /** The roots whose bytecode has the only machine as a constant. */
  private final Set<SchemeRoot> tiedToMachine = Collections.newSetFromMap(new WeakHashMap<>());

  /** The values of the option {@code scheme.bytecode}. */
  public enum Mode {
    AUTO,
    HOT,
    NEVER,
    ALWAYS;

    public static Mode parse(String name) {
      for (Mode mode : values()) {
        if (mode.name().toLowerCase(Locale.ROOT).equals(name)) {
          return mode;
        }
      }
      throw new IllegalArgumentException(
          "unknown bytecode mode '" + name + "'; use auto, hot, never or always");
    }
  }

  /**
   * {@code printed} is the name of the procedures whose typed form to print, or {@code *} for all.
   */
  public Tiering(Mode mode, boolean allowsHugeMethods, String printed) {
    this.mode = mode;
    this.longest = allowsHugeMethods ? LONGEST_METHOD : HUGE_METHOD;
    this.printed = printed;
  }

  @Override
  public Entry bridge() {
    return bridge;
  }

  @Override
  public Alarm.Group alarms() {
    return alarms;
  }

  @Override
  public int threshold() {
    return mode == Mode.ALWAYS ? 0 : HOT;
  }

  @Override
  public void noteHeapFloat() {
    metHeapFloat = true;
  }

  @Override
  public synchronized void giveUp(Assumption oneThread) {
    oneThread.invalidate();
    tiedToMachine.forEach(SchemeRoot::discardBytecode);
    tiedToMachine.clear();
  }

  @Override
  public synchronized void promoteOnce(SchemeRoot root) {
    if (!root.isPlaced()) {
      promote(root);
    }
  }

  /** Also compiles the callees that its typed calls need, each at most once. */
  @Override
  public synchronized void promote(SchemeRoot root) {
    Set<SchemeRoot> met = new HashSet<>(List.of(root));
    Deque<SchemeRoot> pending = new ArrayDeque<>(met);
    while (!pending.isEmpty()) {
      for (SchemeRoot callee : install(Region.of(pending.remove()))) {
        if (met.add(callee)) {
          pending.add(callee);
        }
      }
    }
  }

  /** Returns the callees that the new code expects to be compiled. */
  private List<ProcedureRoot> install(Region region) {
    ProcedureRoot owner = region.owner();
    Watchers watchers = owner.isInstrumented() ? Watchers.of(owner) : new Watchers.Nobody();
    if (watchers instanceof Watchers.NotYetKnown && ++owner.refusals < MOST_REFUSALS) {
      return List.of();
    }
    boolean hasTool = watchers instanceof Watchers.Tool;
    StatementMeter meter = watchers instanceof Watchers.Limit limit ? limit.meter() : null;
    String refusal = hasTool ? "a tool watches it" : "other parts of it were";
    int budget = hasTool || owner.refusals >= MOST_REFUSALS ? 0 : longest / BYTES_PER_OP;
    while (budget >= LEAST_BUDGET) {
      Compilation compilation = begin(region, budget, meter);
      try {
        Entry entry = compile(region, compilation);
        log(region.root().compilations() == 0 ? "compiled" : "compiled again", region);
        region.root().install(entry);
        if (region.statement().setting().onlyMachine() != null) {
          tiedToMachine.add(region.root());
        }
        return compilation.unpreparedCallees();
      } catch (TooLarge tooLarge) {
        refusal = tooLarge.getMessage();
        budget = tooLarge.splittingHelps ? budget / 2 : 0;
      } catch (StackOverflowError overflow) {
        refusal = "it is nested too deeply";
        budget = 0;
      } catch (RuntimeException | LinkageError unforeseen) {
        // The nodes can still run the program. Tests have assertions on, and so fail here.
        assert fail(region, unforeseen);
        refusal = unforeseen.toString();
        budget = 0;
      }
    }
    owner.refusals++;
    log("left to Truffle, as " + refusal, region);
    region.root().install(null);
    return List.of();
  }

  private static boolean fail(Region region, Throwable cause) {
    throw new IllegalStateException("cannot compile " + region.describe(), cause);
  }

  private Compilation begin(Region region, int budget, @Nullable StatementMeter meter) {
    boolean isUnprofiled = mode == Mode.ALWAYS;
    int missLimit =
        (isUnprofiled ? 1 : FIRST_MISS_LIMIT) << Math.min(region.root().compilations(), 20);
    Set<Compilation.Flag> flags = new HashSet<>();
    if (metHeapFloat) {
      flags.add(Compilation.Flag.MET_HEAP_FLOAT);
    }
    if (isUnprofiled) {
      flags.add(Compilation.Flag.UNPROFILED);
    }
    if (printed.equals("*") || printed.equals(region.root().getName())) {
      flags.add(Compilation.Flag.PRINTED);
    }
    return new Compilation(
        region, new SlowPaths(region, alarms.create(), missLimit, meter), budget, flags);
  }

  private Entry compile(Region region, Compilation compilation) {
    List<MethodPlan> methods = MethodLowering.of(compilation);
    Signature signature = compilation.signature();
    Class<? extends Entry> parent = signature == null ? Entry.class : signature.owner;
    Entry entry =
        ClassWriter.instantiate(
            BuiltinAccess.lookup(), className(region), parent, methods, longest);
    if (compilation.isPrinted) {
      String heading = region.describe() + (signature == null ? "" : ", which " + signature);
      PrintStream err =
          new PrintStream(region.statement().setting().context(null).env.err(), true, UTF_8);
      err.println(heading + "\n" + GraphPrinter.print(methods.getFirst().graph()));
    }
    return entry;
  }

  /** Shows the procedure's name in profilers. */
  private static String className(Region region) {
    StringBuilder name = new StringBuilder("Scheme_");
    String procedure = region.root().getName();
    for (int i = 0; i < Math.min(procedure.length(), 60); i++) {
      char c = procedure.charAt(i);
      name.append(Character.isLetterOrDigit(c) ? c : '_');
    }
    return name.toString();
  }

  /** For those who set log.scheme.bytecode.level to FINE. */
  private static void log(String event, Region region) {
    if (LOG.isLoggable(Level.FINE)) {
      LOG.fine(event + ": " + region.describe());
    }
  }
}
