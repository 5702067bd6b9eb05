package dev.tagalong.bytecode;

import com.oracle.truffle.api.CompilerDirectives;
import dev.tagalong.builtins.BuiltinAccess;
import dev.tagalong.context.Alarm;
import dev.tagalong.runtime.Entry;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.MethodModel;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Makes a region into a hidden subclass of {@link Entry}, which is unloaded with its engine. */
final class ClassMaker {
  /** HotSpot only ever interprets a longer method, unless it is told otherwise. */
  private static final int HUGE_METHOD = 8000;

  private static final int LONGEST_METHOD = 0xffff;

  /** An underestimate, which spares the writing of code that is sure to be too long. */
  private static final int LEAST_BYTES_PER_NODE = 5;

  private static final int USUAL_BYTES_PER_NODE = 25;
  private static final int FEWEST_NODES = 20;

  /** From this size on, the time that HotSpot takes to compile the cold arms is worth saving. */
  private static final int LONG_PROCEDURE_NODES = 300;

  /** Code that has been written this often keeps all its arms. */
  private static final int MOST_GUESSES = 2;

  /** The only types that meet where generated code joins are those of Scheme values. */
  private static final ClassFile FORMAT =
      ClassFile.of(
          ClassFile.ClassHierarchyResolverOption.of(
              type ->
                  ClassHierarchyResolver.ClassHierarchyInfo.ofClass(
                      type.equals(ConstantDescs.CD_Object) ? null : ConstantDescs.CD_Object)));

  private ClassMaker() {}

  /** Null if one expression is too long for a method. */
  static @Nullable Entry make(Region region, Alarm alarm, boolean allowsHugeMethods) {
    int longest = allowsHugeMethods ? LONGEST_METHOD : HUGE_METHOD;
    int size = region.countNodes();
    Entry entry = null;
    if (size >= LONG_PROCEDURE_NODES && region.root().compilations() < MOST_GUESSES) {
      entry = make(region, alarm, longest, Splitter.atColdArms());
    } else if (size * LEAST_BYTES_PER_NODE <= longest) {
      entry = make(region, alarm, longest, Splitter.never());
    }
    for (int nodes = longest / USUAL_BYTES_PER_NODE;
        entry == null && nodes >= FEWEST_NODES;
        nodes /= 2) {
      entry = make(region, alarm, longest, Splitter.after(nodes));
    }
    return entry;
  }

  private static @Nullable Entry make(Region region, Alarm alarm, int longest, Splitter splitter) {
    MethodHandles.Lookup home = BuiltinAccess.lookup();
    ClassDesc name = ClassDesc.of(home.lookupClass().getPackageName(), className(region));
    Constants constants = new Constants(name);
    SlowPaths slow = new SlowPaths(region, alarm, splitter.guesses());
    byte[] bytes;
    try {
      bytes = FORMAT.build(name, builder -> define(builder, slow, constants, splitter));
    } catch (IllegalArgumentException e) {
      if (String.valueOf(e.getMessage()).startsWith("Code length")) {
        return null;
      }
      throw e;
    }
    if (bytes.length > longest && codeLength(bytes) > longest) {
      return null;
    }
    try {
      return (Entry)
          home.defineHiddenClassWithClassData(bytes, constants.values(), true)
              .lookupClass()
              .getConstructor()
              .newInstance();
    } catch (ReflectiveOperationException e) {
      throw CompilerDirectives.shouldNotReachHere(e);
    }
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

  private static void define(
      ClassBuilder builder, SlowPaths slow, Constants constants, Splitter splitter) {
    ClassDesc entry = Member.describe(Entry.class);
    builder.withFlags(ClassFile.ACC_PUBLIC | ClassFile.ACC_FINAL).withSuperclass(entry);
    Member method = Calls.entryMethod(slow.region.directCount());
    builder.withMethodBody(
        method.name(),
        (MethodTypeDesc) method.type(),
        ClassFile.ACC_PUBLIC,
        code -> new Prologue(new Assembler(code, slow, constants)).emit(splitter));
    builder.withMethodBody(
        ConstantDescs.INIT_NAME,
        ConstantDescs.MTD_void,
        ClassFile.ACC_PUBLIC,
        code ->
            code.aload(0)
                .invokespecial(entry, ConstantDescs.INIT_NAME, ConstantDescs.MTD_void)
                .return_());
    constants.declare(builder);
  }

  private static int codeLength(byte[] bytes) {
    MethodModel body = FORMAT.parse(bytes).methods().getFirst();
    return body.findAttribute(Attributes.code()).orElseThrow().codeLength();
  }
}
