package dev.tagalong.eval;

import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.compiler.Compiler;
import dev.tagalong.context.Driver;
import dev.tagalong.expander.LiteralCopies;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Unit;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Site;
import dev.tagalong.runtime.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns one context's expanded units into procedures, reusing the engine's code where it can. */
final class Steps {
  private final Values values;
  private final Compiler compiler;
  private final Driver driver;
  private final @Nullable LibraryCode libraries;
  private final List<Unit> sharedImports = new ArrayList<>();
  private final LiteralCopies sharedLiterals;

  /** Null for as long as this context has defined nothing that could be inlined. */
  private @Nullable UnitOptimizer ownOptimizer;

  Steps(
      Values values,
      Compiler compiler,
      Driver driver,
      @Nullable LibraryCode libraries,
      boolean sharesLibraries) {
    this.values = values;
    this.compiler = compiler;
    this.driver = driver;
    this.libraries = libraries;
    this.sharedLiterals = new LiteralCopies(values);
    this.ownOptimizer = sharesLibraries ? null : new UnitOptimizer(compiler);
  }

  /**
   * Procedures of no arguments that, called in order, run the units. The section and the cache are
   * those of the last unit; the others are libraries.
   */
  List<Closure> of(List<Unit> units, @Nullable SourceSection section, @Nullable CodeCache cache) {
    List<Closure> steps = new ArrayList<>();
    try {
      for (Unit library : units.subList(0, units.size() - 1)) {
        steps.add(instantiation(library));
      }
      steps.add(lastStep(units.getLast(), section, cache));
    } catch (StackOverflowError overflow) {
      throw SchemeError.of(ErrorObject.Kind.SYNTAX, "the code is nested too deeply to compile")
          .in(null);
    }
    return steps;
  }

  private Closure lastStep(Unit unit, @Nullable SourceSection section, @Nullable CodeCache cache) {
    if (unit.failure() != null) {
      return compile(withEnding(optimize(unit), unit), section, cache);
    } else if (ownOptimizer != null || unit.sealed() || cache == null) {
      return compile(optimize(unit), section, cache);
    }
    Template written = new Template(Forms.sequence(unit.forms()), section);
    List<Object> key = Recipe.key(written, values);
    if (cache.recipe(key) instanceof Recipe known) {
      return make(known.maker(), known.literalsFor(written, sharedLiterals));
    }
    Template optimized =
        new Template(
            Objects.requireNonNull(libraries).optimize(unit, sharedImports, compiler), section);
    Closure maker = cache.maker(optimized, compiler);
    if (Recipe.of(maker, written, optimized, sharedLiterals) instanceof Recipe recipe) {
      cache.keep(key, recipe);
    }
    return make(maker, optimized.literals.stream().map(sharedLiterals::ifCopied).toList());
  }

  private Closure make(Closure maker, List<Object> literals) {
    return (Closure) driver.call(maker, values.vector(literals));
  }

  private Closure instantiation(Unit library) {
    if (libraries == null || !compiler.systemEnvironment().isShared(library)) {
      CodeCache cache = libraries == null ? null : libraries.unshared;
      return compile(withEnding(optimize(library), library), null, cache);
    }
    LibraryCode.Compiled code = libraries.compiled(library, sharedImports, compiler);
    sharedImports.add(library);
    code.written().forEach(sharedLiterals::copy);
    List<Object> literals = new ArrayList<>();
    code.literals().forEach(literal -> literals.add(sharedLiterals.copy(literal)));
    literals.add(library);
    return make(code.maker(), literals);
  }

  private Form optimize(Unit unit) {
    if (ownOptimizer == null && unit.sealed()) {
      ownOptimizer = new UnitOptimizer(compiler);
    }
    Form form =
        ownOptimizer != null
            ? ownOptimizer.optimize(unit, sharedImports)
            : Objects.requireNonNull(libraries).optimize(unit, sharedImports, compiler);
    return sharedLiterals.isEmpty() ? form : withOwnLiterals(form);
  }

  /** Code that was inlined from a shared library has that library's literals. */
  private Form withOwnLiterals(Form form) {
    return form instanceof Form.Constant constant
        ? new Form.Constant(sharedLiterals.ifCopied(constant.value()))
        : Forms.map(form, this::withOwnLiterals);
  }

  private Closure compile(Form form, @Nullable SourceSection section, @Nullable CodeCache cache) {
    if (cache == null || !cache.admitsRun()) {
      return compiler.compile(form, section);
    }
    Template template = new Template(form, section);
    return make(cache.maker(template, compiler), template.literals);
  }

  static Form withEnding(Form body, Unit unit) {
    Form ending =
        new Form.Primitive("%finish-unit", List.of(new Form.Constant(unit)), Site.UNKNOWN);
    return new Form.Sequence(List.of(body, ending));
  }
}
