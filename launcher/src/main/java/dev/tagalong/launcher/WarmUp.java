package dev.tagalong.launcher;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.InternalResource;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.dsl.GeneratedBy;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.GenerateLibrary;
import com.oracle.truffle.api.nodes.DenyReplace;
import com.oracle.truffle.api.nodes.Node;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;

/**
 * Has a spare core generate the classes that Truffle needs as it starts, mostly for annotations.
 * That is a quarter of its start-up, and the JDK's AOT cache cannot hold them.
 *
 * <p>It initialises no class of Truffle's: two threads doing that could wait for each other.
 */
final class WarmUp implements Runnable, InvocationHandler {
  /** Has the shape of {@code InternalResourceRoots.Root}, which Truffle hashes. */
  private record Hashed(String first, String second, String third) {}

  private WarmUp() {}

  static void start() {
    Thread thread = new Thread(new WarmUp(), "warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    // In the order in which Truffle needs them.
    for (Class<?> annotation :
        List.of(
            GenerateLibrary.class,
            ExportLibrary.class,
            InternalResource.Id.class,
            GeneratedBy.class,
            TruffleLanguage.Registration.class,
            ProvidedTags.class,
            TruffleInstrument.Registration.class,
            CompilerDirectives.CompilationFinal.class,
            Node.Child.class,
            Node.Children.class,
            DenyReplace.class)) {
      Object unused =
          Proxy.newProxyInstance(annotation.getClassLoader(), new Class<?>[] {annotation}, this);
    }
    int unused = new Hashed("", "", "").hashCode();
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments) {
    throw new UnsupportedOperationException("only the proxy's class is wanted");
  }
}
