package dev.tagalong.script;

import dev.tagalong.interop.DataAccess;
import dev.tagalong.interop.JavaViews;
import org.graalvm.polyglot.HostAccess;

/** The two forms of {@link DataAccess}. */
final class HostData {
  static final HostAccess SANDBOXED = JavaViews.addTo(DataAccess.sandboxedBuilder()).build();

  /** The sandbox policy {@code CONSTRAINED} refuses each of the three that this adds. */
  static final HostAccess UNSANDBOXED =
      DataAccess.builder()
          .allowAccessInheritance(true)
          .allowImplementationsAnnotatedBy(FunctionalInterface.class)
          .allowMutableTargetMappings(HostAccess.MutableTargetMapping.values())
          .build();

  private HostData() {}
}
