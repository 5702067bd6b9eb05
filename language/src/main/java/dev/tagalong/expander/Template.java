package dev.tagalong.expander;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compiled {@code syntax-rules} template. */
sealed interface Template {
  Syntax instantiate(MacroUse use);

  record Substitute(int slot) implements Template {
    @Override
    public Syntax instantiate(MacroUse use) {
      return (Syntax) use.slots[slot];
    }
  }

  record Rename(int index, @Nullable SourceSection section) implements Template {
    @Override
    public Syntax instantiate(MacroUse use) {
      use.budget.spend(1);
      return new Identifier(use.alias(index), use.place(section));
    }
  }

  /**
   * Stands for several templates in one rule. Published libraries have such a rule that no use
   * matches, so it is an error only when one does.
   */
  record TooMany(Syntax second) implements Template {
    @Override
    public Syntax instantiate(MacroUse use) {
      throw second
          .error("syntax-rules: a rule has only one template")
          .withHint("put several forms inside (begin ...)");
    }
  }

  record Atom(Literal literal) implements Template {
    @Override
    public Syntax instantiate(MacroUse use) {
      SourceSection section = use.place(literal.section);
      Object datum = use.isImported() ? LiteralCopies.copyOfAtom(literal.datum()) : literal.datum();
      return Objects.equals(section, literal.section) && datum == literal.datum()
          ? literal
          : new Literal(datum, section);
    }
  }

  record Vector(Template contents) implements Template {
    @Override
    public Syntax instantiate(MacroUse use) {
      return new SyntaxVector(use.origin, contents.instantiate(use));
    }
  }

  /** On each round of an ellipsis, one slot gets the next value of the sequence in another. */
  record Feed(int from, int to) {}

  /** An element of a list, with the feeds of each ellipsis that follows it, outermost first. */
  record Element(Template template, List<List<Feed>> ellipses) {
    void addTo(List<Syntax> output, int level, MacroUse use) {
      use.budget.spend(1);
      if (level == ellipses.size()) {
        use.budget.checkRepetitions(output.size());
        output.add(template.instantiate(use));
        return;
      }
      List<Feed> feeds = ellipses.get(level);
      Object[][] sequences = new Object[feeds.size()][];
      for (int i = 0; i < sequences.length; i++) {
        sequences[i] = use.sequence(feeds.get(i).from);
        if (sequences[i].length != sequences[0].length) {
          throw use.error(
              "pattern variables under one ellipsis matched different numbers of forms");
        }
      }
      for (int round = 0; round < sequences[0].length; round++) {
        for (int i = 0; i < sequences.length; i++) {
          use.slots[feeds.get(i).to] = sequences[i][round];
        }
        addTo(output, level + 1, use);
      }
    }

    /** The list of the use that this element would only copy, if it is {@code variable ...}. */
    @Nullable Syntax unchangedList(MacroUse use) {
      return template instanceof Substitute
              && ellipses.size() == 1
              && use.slots[ellipses.getFirst().getFirst().from] instanceof Syntax list
          ? list
          : null;
    }
  }

  /** At least one element, and the last cdr. */
  record Compound(List<Element> elements, Template tail, @Nullable SourceSection section)
      implements Template {
    @Override
    public Syntax instantiate(MacroUse use) {
      Syntax result = tail.instantiate(use);
      // Sharing the end of the use makes a macro that recurs down a list take linear time.
      Syntax shared = result.isNil() ? elements.getLast().unchangedList(use) : null;
      List<Syntax> output = new ArrayList<>();
      for (int i = 0; i < elements.size() - (shared == null ? 0 : 1); i++) {
        elements.get(i).addTo(output, 0, use);
      }
      if (shared instanceof SyntaxPair list) {
        output.add(list.car());
        result = list.cdr();
      }
      SourceSection place = use.place(section);
      for (int i = output.size() - 1; i >= 0; i--) {
        result = new SyntaxPair(use.origin, output.get(i), result, place);
      }
      return result;
    }
  }
}
