package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Jdk;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.nodes.Kinds;
import dev.tagalong.runtime.Boxes;
import dev.tagalong.runtime.FloatWords;
import dev.tagalong.runtime.Values;
import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.Opcode;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves a value from one type to another. A narrower type takes a guard, and a wider one none. */
final class Conversions {
  private static final int EVERY_KIND = -1;

  private final Lowering method;
  private final GraphBuilder graph;
  private final WordLayout layout;

  /** By raw float: the value that it came from, which need not be made again. */
  private final IdentityHashMap<Op, Typed> origins = new IdentityHashMap<>();

  Conversions(Lowering method) {
    this.method = method;
    this.graph = method.graph;
    this.layout = method.layout;
  }

  Typed.Tagged immediate(long word) {
    return immediate(graph.longConstant(word));
  }

  Typed.Tagged immediate(Op word) {
    return new Typed.Tagged(word, graph.object(null), true);
  }

  Typed.Tagged object(Op ref) {
    return new Typed.Tagged(graph.longConstant(layout.heapWord), ref, true);
  }

  /** A heap object, where null stands for the immediate with this word. */
  Typed.Tagged objectOr(long word, Op ref) {
    return new Typed.Tagged(graph.longConstant(word), ref, false);
  }

  Typed constant(long word, @Nullable Object ref) {
    if (layout.isFixnum(word, ref)) {
      return method.fixnums.constant(layout.fixnumValue(word));
    }
    Typed tagged = new Typed.Tagged(graph.longConstant(word), graph.object(ref), true);
    if (!layout.floats.isFloat(word, ref)) {
      return tagged;
    }
    Op real = graph.doubleConstant(layout.floats.floatValue(word, ref));
    origins.put(real, tagged);
    return new Typed.Real(real);
  }

  /** A float as its bits and the {@linkplain FloatWords#RAW marker}. */
  Typed.Tagged marked(Op real) {
    return new Typed.Tagged(
        graph.use(Jdk.TO_BITS, Impact.NONE, real), graph.object(FloatWords.RAW), true);
  }

  /** The reverse of {@link #marked}. It misses unless the marker is there. */
  Op unmarked(Typed.Tagged value) {
    method.require(isMarker(value.ref()));
    return graph.use(Jdk.FROM_BITS, Impact.NONE, value.word());
  }

  Condition isMarker(Op ref) {
    return Condition.equal(ref, graph.object(FloatWords.RAW));
  }

  /** Whether the value may be a float of {@code wide}, whose word can look like any other. */
  boolean mayBeMarked(Typed.Tagged value) {
    return layout.floats.isWide()
        && !(value.word() instanceof Op.Constant)
        && !Boolean.FALSE.equals(graph.decide(isMarker(value.ref())));
  }

  /** Whether a test of the word needs no test of the reference. */
  boolean wordTells(Typed.Tagged value) {
    return value.isExact() && !mayBeMarked(value);
  }

  boolean isObject(Typed value) {
    return value instanceof Typed.Tagged tagged
        && tagged.isExact()
        && tagged.word().is(layout.heapWord);
  }

  /** The {@link Kinds} that a value can have, as far as its type shows. */
  int kindsOf(Typed value) {
    if (value instanceof Typed.Fixnum fixnum) {
      return Kinds.isSmall(fixnum.min()) && Kinds.isSmall(fixnum.max())
          ? Kinds.SMALL_FIXNUM
          : Kinds.FIXNUMS;
    } else if (value instanceof Typed.Real) {
      return layout.boxesAllFloats ? Kinds.HEAP_FLOAT : Kinds.FLOATS;
    } else if (value instanceof Typed.Tagged tagged && tagged.word() instanceof Op.Constant word) {
      int objects = tagged.ref().isNull() ? 0 : Kinds.OBJECT;
      return isObject(value) ? objects : objects | Kinds.ofImmediate(layout, word.integer());
    }
    return EVERY_KIND;
  }

  Op floatWords() {
    return graph.object(layout.floats);
  }

  /** The condition that a test holds, which takes the encoding and then these operands. */
  Condition holds(Member test, Op... operands) {
    Op[] all = new Op[operands.length + 1];
    all[0] = floatWords();
    System.arraycopy(operands, 0, all, 1, operands.length);
    return method.isTrue(graph.use(test, Impact.NONE, all));
  }

  Op real(Typed value) {
    if (value instanceof Typed.Real real) {
      return real.op();
    } else if (value instanceof Typed.Fixnum) {
      method.miss();
      return graph.doubleConstant(0);
    } else if (layout.floats.isWide()) {
      return unmarked(tagged(value));
    }
    Op real =
        layout.boxesAllFloats
            ? graph.use(Jdk.DOUBLE_VALUE, Impact.NONE, instance(value, Double.class))
            : decode(value);
    // The first origin is at hand wherever the float is.
    origins.putIfAbsent(real, value);
    return real;
  }

  private Op decode(Typed value) {
    if (method.compilation.meetsHeapFloats && !tagged(value).ref().isNull()) {
      Op word = word(value);
      method.require(holds(Members.FloatWords.isFloat, word, ref(value)));
      return graph.use(Members.FloatWords.floatValue, Impact.NONE, floatWords(), word, ref(value));
    }
    Op word = wordToTest(value);
    method.require(holds(Members.FloatWords.isImmediateFloat, word));
    return graph.use(Members.FloatWords.immediateFloatValue, Impact.NONE, floatWords(), word);
  }

  /** The word of a value that is about to be required to be some immediate. */
  Op wordToTest(Typed value) {
    Typed.Tagged tagged = tagged(value);
    if (!wordTells(tagged)) {
      method.require(method.isNull(tagged.ref()));
    }
    return tagged.word();
  }

  Typed.Tagged tagged(Typed value) {
    if (value instanceof Typed.Tagged tagged) {
      return tagged;
    } else if (value instanceof Typed.Fixnum fixnum) {
      return immediate(method.fixnums.word(fixnum));
    } else if (value instanceof Typed.Box box) {
      return new Typed.Tagged(
          graph.use(Members.Boxes.word, Impact.NONE, box.op()),
          graph.use(Members.Boxes.ref, Impact.NONE, box.op()),
          true);
    }
    Op real = ((Typed.Real) value).op();
    Typed origin = origins.get(real);
    if (layout.floats.isWide()) {
      return marked(real);
    } else if (origin == null) {
      return encode(real);
    }
    return layout.boxesAllFloats ? object(probe(origin)) : tagged(origin);
  }

  private Typed.Tagged encode(Op real) {
    if (layout.boxesAllFloats) {
      Impact impact = layout.floats.forcesBoxes() ? Impact.STAYS : Impact.ALLOCATES;
      return object(graph.use(Members.FloatWords.heapFloat, impact, floatWords(), real));
    } else if (layout.encoding.tagSet() != 0) {
      // With no path that might box, escape analysis can remove what holds the float.
      if (method.compilation.meetsHeapFloats || method.checkpoint == null) {
        return new Typed.Tagged(
            graph.use(Members.FloatWords.word, Impact.NONE, floatWords(), real),
            graph.use(Members.FloatWords.ref, Impact.NONE, floatWords(), real),
            true);
      }
      method.require(holds(Members.FloatWords.fitsImmediate, real));
    }
    return immediate(graph.use(Members.FloatWords.immediateFloat, Impact.NONE, floatWords(), real));
  }

  Typed.Tagged exact(Typed value) {
    Typed.Tagged tagged = tagged(value);
    if (tagged.isExact()) {
      return tagged;
    }
    Boolean isImmediate = graph.decide(method.isNull(tagged.ref()));
    if (Boolean.TRUE.equals(isImmediate)) {
      return immediate(tagged.word());
    } else if (mayBeMarked(tagged)) {
      return new Typed.Tagged(
          graph.use(
              Members.FloatWords.exactWord, Impact.NONE, floatWords(), tagged.word(), tagged.ref()),
          tagged.ref(),
          true);
    } else if (isImmediate != null) {
      return object(tagged.ref());
    }
    Op heap = graph.longConstant(layout.heapWord);
    return new Typed.Tagged(
        graph.use(Members.WordLayout.wordOr, Impact.NONE, tagged.ref(), tagged.word(), heap),
        tagged.ref(),
        true);
  }

  Op word(Typed value) {
    return exact(value).word();
  }

  Op ref(Typed value) {
    return tagged(value).ref();
  }

  /** The heap object, or for a number or an immediate nothing that a class test could mistake. */
  Op probe(Typed value) {
    if (value instanceof Typed.Tagged tagged) {
      return tagged.ref();
    }
    return value instanceof Typed.Box box ? box.op() : graph.object(null);
  }

  /** Misses unless the value is an instance of a class. */
  Op instance(Typed value, Class<?> type) {
    return instance(probe(value), type);
  }

  Op instance(Op object, Class<?> type) {
    method.require(Condition.instance(object, type));
    return graph.cast(object, type);
  }

  /** The value as one of the {@link Boxes}. */
  Op box(Typed value) {
    if (value instanceof Typed.Box box) {
      return box.op();
    } else if (value instanceof Typed.Fixnum fixnum) {
      return boxedForm(fixnum);
    }
    Typed.Tagged tagged = tagged(value);
    if (isObject(tagged) || tagged.word().is(layout.nilWord)) {
      return tagged.ref();
    } else if (tagged.ref().isNull() && tagged.word() instanceof Op.Constant word) {
      return graph.object(Boxes.of(word.integer(), null));
    }
    return graph.use(Members.Boxes.of, Impact.ALLOCATES, tagged.word(), tagged.ref());
  }

  /** The value as builtins take it; see {@link Values}. */
  Op boxedForm(Typed value) {
    if (value instanceof Typed.Fixnum fixnum) {
      return fixnum.min() == fixnum.max()
          ? graph.object(fixnum.min())
          : graph.use(Jdk.LONG_BOX, Impact.ALLOCATES, method.fixnums.asLong(fixnum));
    } else if (value instanceof Typed.Real real && !layout.boxesAllFloats) {
      return graph.use(Members.FloatWords.heapFloat, Impact.ALLOCATES, floatWords(), real.op());
    }
    Typed.Tagged tagged = tagged(value);
    Values values = method.setting.values();
    if (isObject(tagged)) {
      return tagged.ref();
    } else if (tagged.ref().isNull() && tagged.word() instanceof Op.Constant word) {
      return graph.object(values.box(word.integer(), null));
    }
    return graph.use(
        Members.Values.box, Impact.ALLOCATES, graph.object(values), tagged.word(), tagged.ref());
  }

  /** The value, known to have a type. */
  Typed to(ValueType type, Typed value) {
    return switch (type) {
      case NONE, ANY -> value;
      case SMALL -> method.fixnums.small(method.fixnums.of(value));
      case INTEGER -> method.fixnums.of(value);
      case FLOAT -> value instanceof Typed.Real ? value : new Typed.Real(real(value));
      case LIST -> objectOr(layout.nilWord, tagged(value));
      case OPTION -> objectOr(layout.falseWord, tagged(value));
      case BOX -> toBox(value);
      case WORD -> {
        Typed.Tagged tagged = tagged(value);
        method.require(method.isNull(tagged.ref()));
        yield immediate(tagged.word());
      }
    };
  }

  private Typed objectOr(long word, Typed.Tagged value) {
    if (isObject(value) || value.word().is(word)) {
      return value;
    }
    if (mayBeMarked(value)) {
      method.require(isMarker(value.ref()).not());
    }
    if (value.isExact()) {
      // The word differs from that of heap objects in one bit.
      Op either =
          graph.compute(Opcode.LOR, value.word(), graph.longConstant(word ^ layout.heapWord));
      method.require(method.isWord(either, word | layout.heapWord));
    } else {
      Junction fits = new Junction(method);
      method.continueIf(method.isNull(value.ref()), fits);
      method.require(method.isWord(value.word(), word));
      fits.add();
      fits.enter();
    }
    return objectOr(word, value.ref());
  }

  private Typed toBox(Typed value) {
    if (value instanceof Typed.Box) {
      return value;
    }
    Typed.Tagged tagged = tagged(value);
    method.require(method.fixnums.isFixnum(tagged.isExact() ? tagged.word() : word(tagged)).not());
    return new Typed.Box(box(tagged));
  }

  /** The operations that hold a value as a type. */
  List<Op> parts(Typed value, ValueType type) {
    Typed typed = to(type, value);
    return switch (type) {
      case NONE -> List.of();
      case SMALL -> List.of(method.fixnums.asInt((Typed.Fixnum) typed));
      case INTEGER -> List.of(method.fixnums.asLong((Typed.Fixnum) typed));
      case FLOAT -> List.of(real(typed));
      case LIST, OPTION, BOX -> List.of(probe(typed));
      case WORD -> List.of(word(typed));
      case ANY -> {
        Typed.Tagged exact = exact(typed);
        yield List.of(exact.word(), exact.ref());
      }
    };
  }

  /** The reverse of {@link #parts}. */
  Typed assemble(ValueType type, List<Op> parts) {
    return switch (type) {
      case NONE -> immediate(layout.unspecifiedWord);
      case SMALL -> new Typed.Fixnum(parts.getFirst(), -Kinds.SMALL_LIMIT, Kinds.SMALL_LIMIT - 1);
      case INTEGER -> method.fixnums.any(parts.getFirst());
      case FLOAT -> new Typed.Real(parts.getFirst());
      case LIST -> objectOr(layout.nilWord, parts.getFirst());
      case OPTION -> objectOr(layout.falseWord, parts.getFirst());
      case BOX -> new Typed.Box(parts.getFirst());
      case WORD -> immediate(parts.getFirst());
      case ANY -> new Typed.Tagged(parts.getFirst(), parts.getLast(), true);
    };
  }
}
