package dev.tagalong.script;

import dev.tagalong.interop.DataAccess;
import dev.tagalong.interop.JavaViews;
import org.graalvm.polyglot.HostAccess;

/** The two forms of {@link DataAccess}. */
final class HostData {
  /** For any builder, sandboxed or not. */
  static final HostAccess SANDBOXED = JavaViews.addTo(DataAccess.builder()).build();

  /** For the factory's own builders, which have no sandbox, and so keep Truffle's conversions. */
  static final HostAccess UNSANDBOXED =
      DataAccess.builder()
          .allowAccessInheritance(true)
          .allowImplementationsAnnotatedBy(FunctionalInterface.class)
          .allowMutableTargetMappings(HostAccess.MutableTargetMapping.values())
          .build();

  private HostData() {}
}
