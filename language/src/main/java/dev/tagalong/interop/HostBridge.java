package dev.tagalong.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.source.Source;
import dev.tagalong.builtins.HashTable;
import dev.tagalong.context.ForeignCall;
import dev.tagalong.context.Host;
import dev.tagalong.context.Locals;
import dev.tagalong.eval.CodeCache;
import dev.tagalong.eval.Interpreter;
import dev.tagalong.numbers.NumericVector;
import dev.tagalong.numbers.Ratio;
import dev.tagalong.runtime.Bytevector;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.MultipleValues;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.Values;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Passes control between one context and the host, and converts the values that go with it. */
public final class HostBridge implements Host {
  final Interpreter interpreter;
  final Values values;
  final TruffleLanguage.Env env;
  final Class<? extends TruffleLanguage<?>> language;

  /** Changes whenever Scheme code may have run, and so changed the shape of a list. */
  long turn;

  private final ForeignIdentities identities = new ForeignIdentities();
  final JavaData data;

  public HostBridge(Interpreter interpreter, Class<? extends TruffleLanguage<?>> language) {
    this.interpreter = interpreter;
    this.values = interpreter.context.values;
    this.env = interpreter.context.env;
    this.language = language;
    this.data = new JavaData(env);
  }

  /** The top-level bindings, as the host sees them. */
  public Object bindings() {
    return new TopScope(this);
  }

  @Override
  @TruffleBoundary
  public Object scope(Locals locals) {
    turn++;
    return new LocalScope(this, locals);
  }

  /** Gives Scheme's spelling and type name to the values that are exported unwrapped. */
  public @Nullable Object view(Object exported) {
    return isPrimitive(exported) ? new PrimitiveView(this, exported) : null;
  }

  /** Runs a source at the top level. */
  @TruffleBoundary
  public Object evaluate(Source source, CodeCache cache) {
    return enter(() -> interpreter.evaluate(source, cache));
  }

  /** Runs a source as the body of a procedure with these parameters. */
  @TruffleBoundary
  public Object evaluate(Source source, List<String> parameters, Object[] arguments) {
    return enter(() -> interpreter.evaluateWith(source, parameters, receiveAll(arguments)));
  }

  /** Runs a source in a suspended frame, and stores back the variables that it assigns. */
  @TruffleBoundary
  public Object evaluate(Source source, Locals locals) {
    return enter(() -> interpreter.evaluateIn(source, locals));
  }

  Object execute(Closure procedure, Object[] arguments) {
    return enter(() -> interpreter.call(procedure, receiveAll(arguments)));
  }

  /** As {@link #execute}, but with nothing converted. */
  Object callBoxed(Closure procedure, Object... arguments) {
    try {
      return interpreter.call(procedure, arguments);
    } finally {
      turn++;
    }
  }

  private Object enter(Supplier<Object> work) {
    try {
      return export(work.get());
    } finally {
      turn++;
    }
  }

  @Override
  public void leave() {
    turn++;
    interpreter.context.ports.flush();
  }

  @Override
  @TruffleBoundary
  public Object call(Object callee, Object[] arguments) {
    if (!(callee instanceof TruffleObject) || !isCallable(callee)) {
      throw SchemeError.of("attempt to call a non-procedure:", callee);
    }
    return ForeignCall.run(
        this,
        callee,
        "a host procedure",
        interop ->
            !interop.isExecutable(callee) && data.function(callee) instanceof Method method
                ? data.call(callee, method, exportAll(arguments))
                : JavaCalls.execute(env, callee, exportAll(arguments)));
  }

  @Override
  public boolean isCallable(Object object) {
    return InteropLibrary.getUncached().isExecutable(object) || data.function(object) != null;
  }

  @Override
  public Object member(Object object, String name) throws InteropException {
    InteropLibrary interop = InteropLibrary.getUncached();
    // An accessor that the host has opened as a method is read as one.
    return data.isComponent(object, name) && !interop.isMemberReadable(object, name)
        ? invoke(object, name, new Object[0])
        : interop.readMember(object, name);
  }

  @Override
  public List<String> furtherMembers(Object object) {
    return data.methods(object).stream().map(Method::getName).toList();
  }

  @Override
  public boolean declares(Object object, String member) {
    return Refusals.whyHidden(this, object, member) != null;
  }

  @Override
  public boolean hasKey(Object map, Object exportedKey) {
    return new JavaKeys(this).has(map, exportedKey);
  }

  @Override
  public Object invoke(Object receiver, String method, Object[] arguments) throws InteropException {
    Object[] exported = exportAll(arguments);
    if (arguments.length > 0 && JavaKeys.METHODS.contains(method)) {
      exported[0] = exportKey(receiver, arguments[0]);
    }
    return data.method(receiver, method, arguments.length) instanceof Method opened
        ? data.call(receiver, opened, exported)
        : JavaCalls.invoke(env, receiver, method, exported);
  }

  @Override
  public Object instantiate(Object type, Object[] arguments) throws InteropException {
    return JavaCalls.instantiate(env, type, exportAll(arguments));
  }

  @Override
  public Object exportKey(Object map, Object key) throws InteropException {
    return new JavaKeys(this).keyIn(map, key);
  }

  @Override
  public Object cast(Symbol type, Object value) {
    return JavaType.named(type).cast(env, value);
  }

  @Override
  public @Nullable String adviceOn(ErrorObject error) {
    return Refusals.adviceOn(this, error);
  }

  @Override
  @TruffleBoundary
  public Object export(Object value) {
    if (value instanceof JavaCharacter cast) {
      return cast.character;
    } else if (isPrimitive(value) || value instanceof TruffleObject) {
      return value;
    } else if (value instanceof Pair || value == Special.NIL || value instanceof MultipleValues) {
      return new ExportedList(this, value);
    } else if (value instanceof SchemeVector || value instanceof NumericVector) {
      return new ExportedVector(this, value);
    } else if (value instanceof Bytevector bytevector) {
      return new ExportedBytes(this, bytevector);
    } else if (value instanceof HashTable table) {
      return new ExportedTable(this, table);
    } else if (value instanceof BigInteger || value instanceof Ratio) {
      return new ExportedNumber(this, (Number) value);
    } else if (value == interpreter.interactionEnvironment()) {
      return new ExportedTopLevel(this, value);
    }
    return new Exported(this, value);
  }

  static boolean isPrimitive(Object value) {
    return value instanceof Long || value instanceof Double || value instanceof Boolean;
  }

  private Object[] exportAll(Object[] boxed) {
    Object[] exported = new Object[boxed.length];
    for (int i = 0; i < boxed.length; i++) {
      exported[i] = export(boxed[i]);
    }
    return exported;
  }

  private Object[] receiveAll(Object[] foreign) {
    Object[] boxed = new Object[foreign.length];
    for (int i = 0; i < foreign.length; i++) {
      boxed[i] = receive(foreign[i]);
    }
    return boxed;
  }

  @Override
  @TruffleBoundary
  public Object receive(Object value) {
    if (value instanceof Exported exported && exported.bridge == this) {
      return exported.value;
    } else if (value instanceof PrimitiveView view) {
      return receive(view.primitive);
    } else if (value instanceof JavaNumber cast) {
      return receive(cast.number);
    } else if (value instanceof Double || value instanceof Float) {
      return Values.canonical(((Number) value).doubleValue());
    } else if (value instanceof Long || value instanceof Boolean) {
      return value;
    } else if (value instanceof Integer integer) {
      return integer.longValue();
    } else if (value instanceof Character unit && !Character.isSurrogate(unit)) {
      return new SchemeChar(unit);
    }
    try {
      return receiveObject(value, InteropLibrary.getUncached(value));
    } catch (UnsupportedMessageException brokenContract) {
      throw CompilerDirectives.shouldNotReachHere(brokenContract);
    }
  }

  private Object receiveObject(Object value, InteropLibrary interop)
      throws UnsupportedMessageException {
    if (interop.isNull(value)) {
      return Special.UNSPECIFIED;
    } else if (env.isHostObject(value) && env.asHostObject(value) instanceof JavaViews.View view) {
      return receive(env.asGuestValue(view.value()));
    } else if (interop.isString(value)) {
      return SchemeString.of(interop.asString(value));
    } else if (interop.isBoolean(value)) {
      return interop.asBoolean(value);
    } else if (interop.fitsInLong(value)) {
      return interop.asLong(value);
    } else if (interop.fitsInBigInteger(value)) {
      // A copy, because the host's may be of a subclass with arithmetic of its own.
      return new BigInteger(interop.asBigInteger(value).toByteArray());
    } else if (interop.fitsInDouble(value)) {
      return Values.canonical(interop.asDouble(value));
    }
    return identities.canonical(value);
  }
}
