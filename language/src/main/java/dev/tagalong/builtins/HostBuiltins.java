package dev.tagalong.builtins;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.source.Source;
import dev.tagalong.context.ForeignCall;
import dev.tagalong.context.Host;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.io.Safepoints;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.numbers.NumericVector;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The library (tagalong host). Truffle itself enforces what the embedder allows. */
final class HostBuiltins {
  private static final String POLYGLOT_PERMISSION = "the host grants that with allowPolyglotAccess";

  private HostBuiltins() {}

  @Builtin("host-object?")
  static boolean isHostObject(Object value) {
    return value instanceof TruffleObject;
  }

  @Builtin("host-procedure?")
  static boolean isHostProcedure(SchemeContext context, Object value) {
    return isHostObject(value) && context.host().isCallable(value);
  }

  @Builtin("host-null?")
  static boolean isHostNull(Object value) {
    return value == Special.UNSPECIFIED;
  }

  /** A symbol names a member. Any other key is a map's if the object is one, or else an index. */
  @Builtin("host-ref")
  static Object ref(
      SchemeContext context,
      Object object,
      Object key,
      @Builtin.Omittable @Nullable Object fallback) {
    return send(
        context,
        object,
        holderOf(key),
        interop -> {
          try {
            return read(context.host(), interop, object, key);
          } catch (UnknownKeyException
              | InvalidArrayIndexException
              | UnknownIdentifierException e) {
            // A member that the script may not read is not missing.
            if (fallback == null
                || (key instanceof Symbol member && context.host().declares(object, member.name))) {
              throw e;
            }
            return context.host().export(fallback);
          }
        });
  }

  private static Object read(Host host, InteropLibrary interop, Object object, Object key)
      throws InteropException {
    if (key instanceof Symbol member) {
      return host.member(object, member.name);
    } else if (key instanceof Long index && !interop.hasHashEntries(object)) {
      return interop.readArrayElement(object, index);
    }
    Object exported = host.exportKey(object, key);
    if (interop.hasHashEntries(object) && !host.hasKey(object, exported)) {
      throw UnknownKeyException.create(exported);
    }
    return interop.readHashValue(object, exported);
  }

  @Builtin("host-set!")
  static void set(SchemeContext context, Object object, Object key, Object value) {
    Object exported = context.host().export(value);
    send(
        context,
        object,
        holderOf(key) + " that can be changed",
        interop -> {
          if (key instanceof Symbol member) {
            interop.writeMember(object, member.name, exported);
          } else if (key instanceof Long index && !interop.hasHashEntries(object)) {
            interop.writeArrayElement(object, index, exported);
          } else {
            interop.writeHashEntry(object, context.host().exportKey(object, key), exported);
          }
          return true;
        });
  }

  private static String holderOf(Object key) {
    if (key instanceof Symbol) {
      return "a host object with members";
    }
    return key instanceof Long ? "a host array or map" : "a host map";
  }

  @Builtin("host-length")
  static Object length(SchemeContext context, Object object) {
    return send(
        context,
        object,
        "a host array or map",
        interop ->
            interop.hasHashEntries(object)
                ? interop.getHashSize(object)
                : interop.getArraySize(object));
  }

  @Builtin("host->list")
  static Object toList(SchemeContext context, Object object) {
    List<Object> elements = new ArrayList<>();
    send(
        context,
        object,
        "a host array, iterable or map",
        interop -> {
          Object iterator = iteratorOf(interop, object);
          while (interop.hasIteratorNextElement(iterator)) {
            Safepoints.pollAt(elements.size());
            elements.add(context.host().receive(interop.getIteratorNextElement(iterator)));
          }
          return true;
        });
    return context.values.list(elements);
  }

  private static Object iteratorOf(InteropLibrary interop, Object object) throws InteropException {
    if (interop.hasHashEntries(object)) {
      return interop.getHashKeysIterator(object);
    }
    return interop.isIterator(object) ? object : interop.getIterator(object);
  }

  /** Shares the array, as a copy would take longer than a pass over it. */
  @Builtin("host->f64vector")
  static Object toF64vector(SchemeContext context, Object array) {
    if (context.env.isHostObject(array)
        && InteropLibrary.getUncached().hasArrayElements(array)
        && context.env.asHostObject(array) instanceof double[] elements) {
      return new NumericVector.F64(elements);
    }
    throw SchemeError.wrongType("a Java double[]", array);
  }

  @Builtin("f64vector->host")
  static Object fromF64vector(SchemeContext context, NumericVector.F64 vector) {
    return context.host().receive(context.env.asGuestValue(vector.array));
  }

  @Builtin("host-members")
  static Object members(SchemeContext context, Object object) {
    Object names = send(context, object, "a host object with members", i -> i.getMembers(object));
    TreeSet<String> sorted = new TreeSet<>(context.host().furtherMembers(object));
    for (Object name : context.values.elements(toList(context, names))) {
      sorted.add(name.toString());
    }
    return context.values.list(sorted.stream().map(Symbol::of).toList());
  }

  @Builtin("host-invoke")
  static Object invoke(SchemeContext context, Object object, Symbol method, Object... arguments) {
    return send(
        context,
        object,
        "a host object with a method " + method.name,
        _ -> context.host().invoke(object, method.name, arguments));
  }

  @Builtin("host-new")
  static Object instantiate(SchemeContext context, Object type, Object... arguments) {
    return send(
        context,
        type,
        "a host type with an accessible constructor",
        _ -> context.host().instantiate(type, arguments));
  }

  @Builtin("host-cast")
  static Object cast(SchemeContext context, Symbol type, Object value) {
    return context.host().cast(type, value);
  }

  @Builtin("host-type")
  static Object type(SchemeContext context, SchemeString name) {
    if (TruffleOptions.AOT && !context.env.isHostLookupAllowed()) {
      throw SchemeError.of("a native executable cannot load Java classes:", name)
          .withHint("use the JVM launcher for this program");
    } else if (!context.env.isHostLookupAllowed()) {
      throw SchemeError.of("this context is not allowed to look up host classes:", name)
          .withHint("the host grants that with allowHostClassLookup");
    }
    return ForeignCall.run(
        context.host(), name, "a class name", _ -> context.env.lookupHostSymbol(name.toString()));
  }

  @Builtin("host-eval")
  static Object evaluate(SchemeContext context, SchemeString language, SchemeString code) {
    TruffleLanguage.Env env = context.env;
    String id = language.toString();
    if (!env.isPolyglotEvalAllowed(null)) {
      throw SchemeError.of("this context is not allowed to evaluate other languages:", language)
          .withHint(POLYGLOT_PERMISSION);
    } else if (!env.getPublicLanguages().containsKey(id)) {
      throw SchemeError.of("no such language is installed and allowed:", language)
          .withHint("there are: " + String.join(", ", env.getPublicLanguages().keySet()));
    }
    Source source = Source.newBuilder(id, code.toString(), "eval").build();
    return ForeignCall.run(
        context.host(), language, "a language", _ -> env.parsePublic(source).call());
  }

  /** The object through which languages and the host pass each other values by name. */
  @Builtin("host-bindings")
  static Object bindings(SchemeContext context) {
    if (!context.env.isPolyglotBindingsAccessAllowed()) {
      throw SchemeError.of("this context is not allowed to use the polyglot bindings")
          .withHint(POLYGLOT_PERMISSION);
    }
    return context.host().receive(context.env.getPolyglotBindings());
  }

  private static Object send(
      SchemeContext context, Object receiver, String expected, ForeignCall call) {
    if (!isHostObject(receiver)) {
      throw SchemeError.wrongType(expected, receiver);
    }
    return ForeignCall.run(context.host(), receiver, expected, call);
  }
}
