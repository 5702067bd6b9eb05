package dev.tagalong;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.ContextThreadLocal;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import dev.tagalong.bytecode.Tiering;
import dev.tagalong.compiler.Compiler;
import dev.tagalong.context.HeapWatch;
import dev.tagalong.context.Machines;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.eval.CodeCache;
import dev.tagalong.eval.Interpreter;
import dev.tagalong.eval.LibraryCode;
import dev.tagalong.expander.Preload;
import dev.tagalong.expander.SystemEnvironment;
import dev.tagalong.interop.HostBridge;
import dev.tagalong.interop.ParseCheck;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.flow.Inspectable;
import dev.tagalong.probe.FloatObservers;
import dev.tagalong.runtime.Values;
import dev.tagalong.runtime.WordLayout;
import java.util.List;
import java.util.Objects;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;
import org.graalvm.polyglot.SandboxPolicy;
import org.jspecify.annotations.Nullable;

/** Registers Tagalong with Truffle, and puts each context together. */
@TruffleLanguage.Registration(
    id = SchemeLanguage.ID,
    name = "Scheme",
    implementationName = "Tagalong",
    version = SchemeLanguage.VERSION,
    defaultMimeType = SchemeFiles.MIME_TYPE,
    characterMimeTypes = SchemeFiles.MIME_TYPE,
    fileTypeDetectors = SchemeFiles.class,
    contextPolicy = TruffleLanguage.ContextPolicy.SHARED,
    sandbox = SandboxPolicy.CONSTRAINED)
@ProvidedTags({
  StandardTags.StatementTag.class,
  StandardTags.RootTag.class,
  StandardTags.RootBodyTag.class
})
public final class SchemeLanguage extends TruffleLanguage<SchemeLanguage.Instance> {
  /** The version of Tagalong. */
  public static final String VERSION = "0.1.0";

  static final String ID = "scheme";

  private static final ContextReference<Instance> CURRENT =
      ContextReference.create(SchemeLanguage.class);

  private final ContextThreadLocal<Machines.Slot> slots =
      locals.createContextThreadLocal((_, _) -> new Machines.Slot());

  private boolean sharesCode;
  private @Nullable SystemEnvironment system;
  private @Nullable Compiler compiler;
  private @Nullable LibraryCode libraries;

  /** One context. The one that a native image holds has no layers until the image runs. */
  static final class Instance {
    @CompilationFinal private @Nullable Layers layers;

    Layers layers() {
      return Objects.requireNonNull(layers);
    }
  }

  /** The layers of one context. */
  record Layers(
      SchemeContext context,
      Interpreter interpreter,
      HostBridge bridge,
      @Nullable HeapWatch heapWatch) {}

  /** For Truffle's service loader. */
  public SchemeLanguage() {}

  @Override
  protected Instance createContext(Env env) {
    Instance instance = new Instance();
    if (env.isPreInitialization()) {
      Preload.all(system(env.getOptions()), env);
    } else {
      instance.layers = assemble(env);
    }
    return instance;
  }

  /** A native image keeps only the system, so whatever can differ between runs is this run's. */
  @Override
  protected boolean patchContext(Instance instance, Env env) {
    instance.layers = assemble(env);
    return true;
  }

  /** The constants in a system's code are made of words, so it serves only its own layout. */
  private synchronized SystemEnvironment system(OptionValues options) {
    WordLayout layout =
        new WordLayout(options.get(SchemeOptions.FLOATS), options.get(SchemeOptions.UNBOX));
    if (system == null
        || !system.values.layout.encoding.equals(layout.encoding)
        || system.values.layout.unboxing != layout.unboxing) {
      system = Compiler.newSystem(new Values(layout));
    }
    return system;
  }

  private synchronized Layers assemble(Env env) {
    OptionValues options = env.getOptions();
    Values values = system(options).values;
    SchemeContext context =
        new SchemeContext(env, values, options.get(SchemeOptions.STACK_SIZE), sharesCode, slots);
    if (compiler == null) {
      compiler = new Compiler(setting(options, context), system(options));
    }
    compiler.setting.admit(context);
    Interpreter interpreter =
        new Interpreter(
            this,
            context,
            compiler,
            libraries,
            SchemeOptions.libraryPath(options),
            options.get(SchemeOptions.WHOLE_PROGRAM));
    HostBridge bridge = new HostBridge(interpreter, SchemeLanguage.class);
    context.connect(interpreter, bridge);
    return new Layers(
        context,
        interpreter,
        bridge,
        options.get(SchemeOptions.WATCH_HEAP)
            ? new HeapWatch(env, context.machines.first.alarms)
            : null);
  }

  private Setting setting(OptionValues options, SchemeContext first) {
    return new Setting(
        this,
        first.values,
        options.get(SchemeOptions.CAPTURE_EVERY_CALL),
        !options.get(SchemeOptions.OPTIMIZE),
        options.get(SchemeOptions.COUNT_STEPS),
        options.get(SchemeOptions.OBSERVE_FLOATS) ? FloatObservers.installed() : null,
        sharesCode ? null : first,
        node -> CURRENT.get(node).layers().context(),
        Assumption.create("one thread at a time"),
        makesBytecode(options)
            ? new Tiering(
                options.get(SchemeOptions.BYTECODE),
                options.get(SchemeOptions.HUGE_METHODS),
                options.get(SchemeOptions.PRINT_TYPED))
            : null);
  }

  /** Bytecode reports to neither a debugger nor an observer. */
  private boolean makesBytecode(OptionValues options) {
    return !TruffleOptions.AOT
        && options.get(SchemeOptions.BYTECODE) != Tiering.Mode.NEVER
        && options.get(SchemeOptions.OPTIMIZE)
        && !options.get(SchemeOptions.OBSERVE_FLOATS);
  }

  @Override
  protected void initializeMultipleContexts() {
    sharesCode = true;
    libraries = new LibraryCode();
  }

  @Override
  protected void initializeContext(Instance instance) {
    if (instance.layers != null && instance.layers.heapWatch() != null && !TruffleOptions.AOT) {
      HeapWatch.awaitCompiler();
    }
  }

  @Override
  protected boolean isThreadAccessAllowed(Thread thread, boolean singleThreaded) {
    return true;
  }

  @Override
  protected void initializeMultiThreading(Instance instance) {
    instance.layers().context().machines.expectThreads();
  }

  @Override
  protected void finalizeContext(Instance instance) {
    if (instance.layers != null) {
      instance.layers.interpreter().close();
    }
  }

  @Override
  protected void disposeContext(Instance instance) {
    if (instance.layers != null && instance.layers.heapWatch() instanceof HeapWatch watch) {
      watch.stop();
    }
  }

  @Override
  protected CallTarget parse(ParsingRequest request) {
    Source source = request.getSource();
    boolean discardsValue = request.getOptionValues().get(SourceOptions.DISCARD_VALUE);
    if (!discardsValue) {
      ParseCheck.requireReadable(CURRENT.get(null).layers().bridge(), source);
    }
    List<String> parameters = request.getArgumentNames();
    boolean hasParameters = !parameters.isEmpty();
    CodeCache cache = CodeCache.forSource(sharesCode);
    // Expansion depends on the context's macros and imports, so it waits until the source is run.
    return new RootNode(this) {
      @Override
      public Object execute(VirtualFrame frame) {
        HostBridge bridge = CURRENT.get(this).layers().bridge();
        Object value =
            hasParameters
                ? bridge.evaluate(source, parameters, frame.getArguments())
                : bridge.evaluate(source, cache);
        return discardsValue ? true : value;
      }

      @Override
      public boolean isInternal() {
        return true;
      }
    }.getCallTarget();
  }

  /** For a debugger's console. Optimised code has no variables to show, only the top level's. */
  @Override
  protected ExecutableNode parse(InlineParsingRequest request) {
    Source source = request.getSource();
    Node place = InstrumentableNode.findInstrumentableParent(request.getLocation());
    CodeCache cache = CodeCache.forSource(false);
    return new ExecutableNode(this) {
      @Override
      public Object execute(VirtualFrame frame) {
        HostBridge bridge = CURRENT.get(null).layers().bridge();
        return place instanceof Inspectable step
            ? bridge.evaluate(source, step.locals(frame.materialize()))
            : bridge.evaluate(source, cache);
      }
    };
  }

  @Override
  protected @Nullable Object getLanguageView(Instance instance, Object value) {
    return instance.layers().bridge().view(value);
  }

  @Override
  protected Object getScope(Instance instance) {
    return instance.layers().bridge().bindings();
  }

  @Override
  protected OptionDescriptors getOptionDescriptors() {
    return new SchemeOptionsOptionDescriptors();
  }

  @Override
  protected OptionDescriptors getSourceOptionDescriptors() {
    return new SourceOptionsOptionDescriptors();
  }

  @Override
  protected boolean areOptionsCompatible(OptionValues first, OptionValues second) {
    return SchemeOptions.compileAlike(first, second);
  }
}
