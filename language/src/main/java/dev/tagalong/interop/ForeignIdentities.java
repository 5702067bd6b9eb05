package dev.tagalong.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes {@code eq?} right for foreign objects. Truffle wraps a host object anew each time it
 * crosses, so this gives back the wrapper that Scheme already holds, without keeping it alive.
 */
final class ForeignIdentities {
  private final Map<Integer, List<Entry>> byHash = new HashMap<>();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  private static final class Entry extends WeakReference<Object> {
    final int hash;

    Entry(Object object, int hash, ReferenceQueue<Object> queue) {
      super(object, queue);
      this.hash = hash;
    }
  }

  synchronized Object canonical(Object foreign) throws UnsupportedMessageException {
    InteropLibrary interop = InteropLibrary.getUncached();
    if (!interop.hasIdentity(foreign)) {
      return foreign;
    }
    forgetCollected();
    int hash = interop.identityHashCode(foreign);
    List<Entry> entries = byHash.computeIfAbsent(hash, unused -> new ArrayList<>(1));
    for (Entry entry : entries) {
      Object known = entry.get();
      // A Java class and its static members are identical to Truffle, but have different members.
      if (known != null
          && interop.isIdentical(known, foreign, interop)
          && interop.hasMetaObject(known) == interop.hasMetaObject(foreign)) {
        return known;
      }
    }
    entries.add(new Entry(foreign, hash, collected));
    return foreign;
  }

  private void forgetCollected() {
    while (collected.poll() instanceof Entry entry) {
      List<Entry> entries = byHash.get(entry.hash);
      if (entries != null && entries.remove(entry) && entries.isEmpty()) {
        byHash.remove(entry.hash);
      }
    }
  }
}
