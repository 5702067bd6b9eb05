package dev.tagalong.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.tagalong.encoding.FloatEncodings;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a vector keeps in the heap, which a count of allocated bytes does not show. */
class SchemeVectorTest {
  @ParameterizedTest
  @ValueSource(strings = {"self1", "nan", "wide"})
  void aNewVectorThatIsGivenObjectsDropsItsWords(String floats) {
    Values values = new Values(new WordLayout(FloatEncodings.parse(floats), Unboxing.ALL));
    Symbol name = Symbol.of("name");
    SchemeVector vector = values.vectorLike(false, 4);
    values.set(vector, 0, name);
    values.set(vector, 1, name);
    values.set(vector, 0, false);
    assertFalse(vector.unboxed instanceof long[]);

    values.set(vector, 2, 0.5);
    assertEquals(
        List.of(false, name, 0.5, false),
        IntStream.range(0, 4).mapToObj(i -> values.get(vector, i)).toList());
  }
}
