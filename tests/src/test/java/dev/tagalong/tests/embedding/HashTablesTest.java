package dev.tagalong.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.TypeLiteral;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** Scheme's hash tables as Java's maps. */
class HashTablesTest extends WithContext {
  private Map<Object, Object> table(String code) {
    return eval("(import (srfi 69)) (define table " + code + ") table").as(new TypeLiteral<>() {});
  }

  @Test
  void aTableIsALiveMapWithNoMembers() {
    Map<Object, Object> map = table("(alist->hash-table '((\"a\" . 1) (2 . 2.5)))");
    assertEquals(Map.of("a", 1L, 2L, 2.5), new HashMap<>(map));
    assertEquals(2.5, map.get(2));
    assertNull(map.put("size", 99));
    assertEquals(1L, map.remove("a"));
    assertNull(map.remove("a"));
    assertWrites("(2 99)", "(list (hash-table-size table) (hash-table-ref table \"size\"))");
    eval("(hash-table-set! table 3 4)");
    assertEquals(3, map.size());

    Value value = eval("table");
    assertTrue(value.hasHashEntries());
    assertFalse(value.hasMembers());
    assertEquals("hash-table", value.getMetaObject().getMetaSimpleName());
    assertTrue(eval("(lambda (x) (eq? x table))").execute(map).asBoolean());
  }

  @Test
  void entriesCanBeChangedAndRemovedWhileIterating() {
    Map<Object, Object> map = table("(alist->hash-table '((1 . 1) (2 . 2) (3 . 3)))");
    map.forEach((key, value) -> map.put(key, 10 * (Long) value));
    map.forEach((key, _) -> map.remove(key, 20L));
    assertEquals(Map.of(1L, 10L, 3L, 30L), new HashMap<>(map));
    assertWrites("2", "(hash-table-size table)");
  }

  @Test
  void aTableOfSymbolsOrCharactersIsSearchedWithItsOwnKeys() {
    Map<Object, Object> map = table("(alist->hash-table '((a . 1)) eq?)");
    assertEquals(List.of(1L), map.keySet().stream().map(map::get).toList());
    map.put("a", 2);
    map.put("b", 3);
    assertWrites(
        "((a . 2) (b . 3))", "(map (lambda (k) (cons k (hash-table-ref table k))) '(a b))");
    assertEquals(2, map.size());
    assertEquals(1L, table("(alist->hash-table '((#\\a . 1)) char=? char->integer)").get("a"));

    Map<Object, Object> mixed = table("(alist->hash-table '((a . 1) (\"a\" . 2)))");
    assertEquals(List.of(2L, 1L), List.of(mixed.get("a"), mixed.get(eval("'a"))));
  }

  @Test
  void theTablesOwnEquivalenceDecides() {
    Map<Object, Object> map =
        table(
            "(make-hash-table (lambda (a b) (= (modulo a 10) (modulo b 10))) (lambda (a) (modulo a 10)))");
    map.put(1, "old");
    assertEquals("old", map.put(11, "new"));
    assertEquals(Map.of(1L, "new"), new HashMap<>(map));
    PolyglotException e = assertThrows(PolyglotException.class, () -> map.put("one", 1));
    assertTrue(e.getMessage().startsWith("modulo: expected"), e::toString);
    assertEquals(1, map.size());
  }

  @Test
  void anImmutableTableCannotBeChanged() {
    Value table =
        eval("(import (srfi 125) (srfi 128)) (hash-table (make-default-comparator) \"a\" 1)");
    assertEquals(1, table.getHashValue("a").asInt());
    assertThrows(UnsupportedOperationException.class, () -> table.putHashEntry("a", 2));
    assertThrows(UnsupportedOperationException.class, () -> table.removeHashEntry("a"));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aKeyOfAnotherTypeIsAbsentButCannotBePut() {
    Map<Object, Object> table =
        eval("(import (srfi 69)) (alist->hash-table '((\"a\" . 1)) string=?)").as(Map.class);
    assertFalse(table.containsKey(1));
    assertNull(table.get(1));
    assertNull(table.remove(1));
    assertThrows(PolyglotException.class, () -> table.put(1, 2));
    assertEquals(1, table.size());
  }
}
