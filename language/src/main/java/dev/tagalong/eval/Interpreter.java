package dev.tagalong.eval;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.compiler.Compiler;
import dev.tagalong.context.Driver;
import dev.tagalong.context.Evaluator;
import dev.tagalong.context.ForeignErrors;
import dev.tagalong.context.GlobalCell;
import dev.tagalong.context.Locals;
import dev.tagalong.context.Machine;
import dev.tagalong.context.ParameterBindings;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.expander.Expander;
import dev.tagalong.expander.Inquiries;
import dev.tagalong.expander.TopLevel;
import dev.tagalong.io.Safepoints;
import dev.tagalong.io.Turns;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Unit;
import dev.tagalong.reader.SourceReader;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.Global;
import dev.tagalong.runtime.JavaExceptionReport;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes source text through the whole pipeline and runs it, in one context. Values are boxed. */
public final class Interpreter implements Evaluator {
  public final SchemeContext context;

  private final Values values;
  private final Compiler compiler;
  private final Expander expander;
  private final Driver driver;
  private final Steps steps;
  private final boolean wholeProgram;
  private final EmptyStatement emptyStatement;

  /** For the expander and the optimizer, whose state the context's threads share. */
  private final Turns compiling = new Turns();

  private final NestedEvals nestedEvals = new NestedEvals();

  /** {@code libraries} is the engine's cache, or null if this is its only context. */
  public Interpreter(
      TruffleLanguage<?> language,
      SchemeContext context,
      Compiler compiler,
      @Nullable LibraryCode libraries,
      List<String> libraryPath,
      boolean wholeProgram) {
    this.context = context;
    this.values = context.values;
    this.compiler = compiler;
    // How a whole program is optimised depends on all that its libraries mention.
    boolean sharesLibraries = libraries != null && !wholeProgram;
    this.expander =
        new Expander(compiler.systemEnvironment(), context.env, libraryPath, sharesLibraries);
    this.driver = new Driver(context, compiler::systemProcedure);
    this.steps = new Steps(values, compiler, driver, libraries, sharesLibraries);
    this.wholeProgram = wholeProgram;
    this.emptyStatement = new EmptyStatement(language);
  }

  /** Raises the first error that reading the source would. */
  public void requireReadable(Source source) {
    try {
      read(source);
    } catch (SchemeError error) {
      throw described(error.in(null));
    }
  }

  /** Runs a source in the interaction environment, and returns its last value. */
  @TruffleBoundary
  public Object evaluate(Source source, CodeCache cache) {
    return forHost(
        () ->
            run(
                compileSteps(
                    () -> expand(source), source.createSection(0, source.getLength()), cache)));
  }

  private List<Unit> expand(Source source) {
    List<Unit> units = expander.expand(source, expander.interaction(), wholeProgram);
    if (wholeProgram) {
      Warnings.print(units, expander, context);
    }
    return units;
  }

  /** Runs a source as the body of a procedure with these parameters. */
  public Object evaluateWith(Source source, List<String> parameters, Object[] arguments) {
    return forHost(() -> driver.call(procedure(lambda(parameters, read(source))), arguments));
  }

  /** Runs a source on copies of a frame's variables, then stores back those that it assigned. */
  public Object evaluateIn(Source source, Locals locals) {
    List<String> names = new ArrayList<>(locals.names());
    names.remove("lambda");
    return forHost(
        () -> {
          // (lambda (collect name ...) (collect ((lambda () form ...)) name ...))
          names.addFirst(" collect");
          List<Object> call = new ArrayList<>(symbols(names));
          call.add(1, values.list(List.of(lambda(List.of(), read(source)))));
          Object[] arguments = names.stream().map(locals::get).toArray();
          arguments[0] = compiler.systemProcedure("vector");
          Closure collector = procedure(lambda(names, List.of(values.list(call))));
          SchemeVector after = (SchemeVector) driver.call(collector, arguments);
          for (int i = 1; i < arguments.length; i++) {
            if (!values.eqv(arguments[i], values.get(after, i)) && locals.canSet(names.get(i))) {
              locals.set(names.get(i), values.get(after, i));
            }
          }
          return values.get(after, 0);
        });
  }

  private List<Object> read(Source source) {
    SourceReader reader = new SourceReader(values, source, 0, false);
    List<Object> forms = new ArrayList<>();
    for (Object form = reader.nextDatum(); form != null; form = reader.nextDatum()) {
      forms.add(form);
    }
    return forms;
  }

  private Object lambda(List<String> parameters, List<Object> body) {
    return values.list(
        List.of(Symbol.of("lambda"), values.list(symbols(parameters))), values.list(body));
  }

  private static List<Symbol> symbols(List<String> names) {
    return names.stream().map(Symbol::of).toList();
  }

  private Closure procedure(Object lambda) {
    if (run(compile(lambda, expander.interaction())) instanceof Closure procedure) {
      return procedure;
    }
    throw SchemeError.of("cannot evaluate with variables, because lambda has been redefined");
  }

  private Object run(List<Closure> inOrder) {
    Object result = Special.UNSPECIFIED;
    for (Closure step : inOrder) {
      result = driver.call(step);
    }
    return result;
  }

  /** Calls a procedure for the host. */
  @TruffleBoundary
  public Object call(Closure procedure, Object... arguments) {
    return forHost(() -> driver.call(procedure, arguments));
  }

  @Override
  public Object runTask(Closure thunk, @Nullable ParameterBindings bindings) {
    try {
      return onThisThread(() -> driver.callApart(thunk, bindings), false);
    } catch (AbstractTruffleException failure) {
      throw ForeignErrors.raise(failure);
    }
  }

  /** Runs code so that interrupts and limits stop it, and then passes on its output. */
  private <T> T onThisThread(Supplier<T> work, boolean isForHost) {
    Machine machine = context.machines.enter();
    Runnable outer = Safepoints.countWith(emptyStatement);
    boolean isOutermost = machine.interrupts.start();
    try {
      // Only a debugger can stop the program at such a moment.
      if (machine.isUnwinding()) {
        throw SchemeError.of("cannot evaluate while the stack is unwinding; take a step first");
      }
      try {
        return work.get();
      } finally {
        if (isForHost) {
          context.ports.flush();
        } else if (isOutermost) {
          // A task must not wait for the files of others, or fail for them.
          context.ports.flushStandard();
        }
      }
    } catch (AbstractTruffleException failure) {
      if (isForHost && isOutermost && !ForeignErrors.isCatchable(failure)) {
        context.threads.stopAll(failure);
      }
      throw failure;
    } finally {
      Safepoints.countWith(outer);
      if (isOutermost) {
        machine.interrupts.stop();
      }
    }
  }

  /** Ends the context's threads, and reports the errors that nothing has waited for. */
  public void close() {
    context.threads.close();
    for (SchemeError error : context.threads.unheard) {
      String report = ErrorReport.describe(error, values).report();
      context.ports.warn("warning: a thread failed, and nothing joined it:\n" + report);
    }
    context.ports.close();
  }

  private <T> T forHost(Supplier<T> work) {
    try {
      return onThisThread(work, true);
    } catch (SchemeError error) {
      // A foreign exception that every handler declined goes on as itself.
      if (ForeignErrors.unwrap(error.payload()) instanceof AbstractTruffleException foreign) {
        reportOn(foreign, error);
        throw foreign;
      }
      throw described(error);
    }
  }

  /** Truffle's wrapper gets the report too, so that the innermost of nested calls has its say. */
  private void reportOn(AbstractTruffleException foreign, SchemeError error) {
    if (context.env.isHostException(foreign) && JavaExceptionReport.of(foreign) == null) {
      String report = ErrorReport.describe(error, values).report();
      SourceSection place = error.site() == null ? null : error.site().section();
      JavaExceptionReport.attach(foreign, report, place);
      JavaExceptionReport.attach(context.env.asHostException(foreign), report, place);
    }
  }

  private SchemeError described(SchemeError error) {
    if (!error.isDescribed()) {
      ErrorReport.describe(error, values).expose(context.host().export(error.payload()));
      if (error.payload() instanceof ErrorObject object
          && context.host().adviceOn(object) instanceof String advice) {
        error.adviseHost(advice);
      }
    }
    return error;
  }

  /** Answers a REPL's question, which may need expansion but runs no code. */
  public List<String> inquire(Function<Inquiries, List<String>> question) {
    return forHost(() -> inTurn(() -> question.apply(expander.inquiries())));
  }

  /** The value of a top-level name, or null if it has none. */
  public @Nullable Object lookUp(String name) {
    Form meaning = inTurn(() -> expander.interaction().lookup(name));
    if (meaning instanceof Form.GlobalRef ref) {
      if (inTurn(() -> expander.awaitsMention(ref.global()))) {
        return forHost(() -> run(compile(Symbol.of(name), expander.interaction())));
      }
      GlobalCell cell = context.cell(ref.global());
      return values.layout.is(cell.word, cell.ref, values.layout.undefinedWord)
          ? null
          : values.box(cell.word, cell.ref);
    }
    return meaning instanceof Form.SystemRef ref ? compiler.systemProcedure(ref.name()) : null;
  }

  /** The top level's own variables that have values, sorted. */
  public List<String> definedNames() {
    return inTurn(
        () ->
            expander.interaction().names().stream().filter(name -> lookUp(name) != null).toList());
  }

  /** Whether a name is one of {@link #definedNames}. */
  public boolean isDefined(String name) {
    return inTurn(() -> expander.interaction().defines(name)) && lookUp(name) != null;
  }

  /** Does what a top-level {@code define} does. */
  public void define(String name, Object value) {
    Global global = inTurn(() -> expander.interaction().define(name));
    context.cell(global).set(values.word(value), values.ref(value));
  }

  /**
   * Takes back a definition, so that the name means what it did before. Code that refers to the
   * variable sees that meaning too, if it has a value.
   */
  public void undefine(String name) {
    try (Turns _ = compiling.take()) {
      GlobalCell cell = context.cell(expander.interaction().define(name));
      expander.interaction().undefine(name);
      Object before = Objects.requireNonNullElse(lookUp(name), Special.UNDEFINED);
      cell.set(values.word(before), values.ref(before));
    }
  }

  @Override
  public List<Closure> compile(Object datum, Object environment) {
    nestedEvals.begin(driver.height());
    return compileSteps(
        () -> expander.expandDatum(datum, asTopLevel("eval", environment)), null, null);
  }

  @Override
  public List<Closure> compileFile(String path, Object environment) {
    nestedEvals.begin(driver.height());
    return compileSteps(
        () -> expander.expandFile(path, asTopLevel("load", environment)), null, null);
  }

  /**
   * Among threads, libraries run at once and in turn, so that none runs twice or is seen half run.
   * Lazy libraries always run here, since a later thread or {@code eval} may mention them.
   */
  private List<Closure> compileSteps(
      Supplier<List<Unit>> expansion, @Nullable SourceSection section, @Nullable CodeCache cache) {
    try (Turns _ = compiling.take()) {
      List<Unit> units = expansion.get();
      List<Closure> all = steps.of(units, section, cache);
      int early = context.machines.isThreaded() ? all.size() - 1 : 0;
      while (expander.isLazy(units.get(early))) {
        early++;
      }
      run(all.subList(0, early));
      return all.subList(early, all.size());
    }
  }

  private <T extends @Nullable Object> T inTurn(Supplier<T> work) {
    try (Turns _ = compiling.take()) {
      return work.get();
    }
  }

  private static TopLevel asTopLevel(String who, Object environment) {
    if (environment instanceof TopLevel top) {
      return top;
    }
    throw SchemeError.wrongType("an environment", environment).in(who);
  }

  @Override
  public Object environment(List<Object> importSets) {
    return inTurn(() -> expander.environment(importSets));
  }

  @Override
  public Object interactionEnvironment() {
    return expander.interaction();
  }

  @Override
  public List<String> features() {
    return expander.features();
  }

  @Override
  public @Nullable String hintForUnbound(Global global) {
    // The thread whose turn it is may be running a library that waits for this one.
    try (Turns turn = compiling.takeIfFree()) {
      return turn == null ? null : expander.hintForUnbound(global);
    }
  }
}
