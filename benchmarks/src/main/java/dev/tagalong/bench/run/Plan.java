package dev.tagalong.bench.run;

import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.results.Trial.Task;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The trials that some experiments need. One that several need is made once.
 *
 * @param floats the encodings to study; each experiment adds its own baselines
 * @param branchFloats the same, for the experiment on branches
 * @param heapFloats the same, for the experiment on live data
 * @param liveFields the sizes of live data, besides none
 */
public record Plan(
    List<Program> programs,
    Results.Method method,
    List<String> floats,
    List<String> branchFloats,
    List<String> heapFloats,
    List<Long> liveFields,
    List<Peer> peers) {

  /**
   * The matches, in the order to run them. Each begins with its baseline, which depends on the
   * experiments alone, so that a resumed session has the same one.
   */
  public List<List<Trial>> matches() {
    List<List<Trial>> matches = new ArrayList<>();
    for (int repetition = 1; repetition <= method.repetitions(); repetition++) {
      for (Program program : programs) {
        matches.addAll(timedMatches(program, repetition));
        if (repetition == 1 && counts(program)) {
          matches.add(counting(program, steadyConfigurations(program)));
        }
      }
    }
    matches.removeIf(List::isEmpty);
    return matches;
  }

  /** The trials of all the matches. */
  public List<Trial> trials() {
    return matches().stream().flatMap(List::stream).toList();
  }

  /** The encodings that counting trials report on: all that are timed. */
  public List<String> counted() {
    return programs.stream()
        .filter(this::counts)
        .flatMap(program -> steadyConfigurations(program).stream())
        .filter(configuration -> !configuration.isPeer())
        .map(Configuration::name)
        .distinct()
        .sorted(
            Comparator.comparingInt(
                name -> floats.contains(name) ? floats.indexOf(name) : floats.size()))
        .toList();
  }

  /**
   * The untimed trials that watch a program's floats, one for each unboxing level of these
   * configurations. Any encoding would show the same floats.
   */
  public static List<Trial> counting(Program program, Collection<Configuration> configurations) {
    return configurations.stream()
        .map(Configuration::unbox)
        .filter(Objects::nonNull)
        .distinct()
        .map(unbox -> new Trial(program.name(), Configuration.of("self1", unbox), Task.COUNT, 0, 1))
        .toList();
  }

  /** The trials of one program in these configurations, which make a match. */
  public static List<Trial> match(
      Program program,
      Collection<Configuration> configurations,
      Task task,
      long liveFields,
      int repetition) {
    return configurations.stream()
        .map(each -> new Trial(program.name(), each, task, liveFields, repetition))
        .toList();
  }

  private boolean counts(Program program) {
    return program.usesFloats() && (has(Experiment.MEMORY) || has(Experiment.BRANCHES));
  }

  private List<List<Trial>> timedMatches(Program program, int repetition) {
    List<List<Trial>> matches = new ArrayList<>();
    if (!method.hasOnlyFirstRuns()) {
      matches.add(match(program, steadyConfigurations(program), Task.TIME, 0, repetition));
    }
    if (has(Experiment.FIRST_RUN)) {
      matches.add(match(program, configurations(program), Task.FIRST_RUN, 0, repetition));
    }
    if (has(Experiment.PROCESSES)) {
      matches.add(match(program, besidePeers(), Task.PROCESS, 0, repetition));
    }
    if (has(Experiment.HEAP) && program.usesFloats()) {
      for (long fields : liveFields.stream().filter(size -> size > 0).distinct().toList()) {
        matches.add(match(program, withLiveData(), Task.TIME, fields, repetition));
      }
    }
    return matches;
  }

  private Set<Configuration> steadyConfigurations(Program program) {
    Set<Configuration> needed = configurations(program);
    if (has(Experiment.HEAP) && program.usesFloats()) {
      needed.addAll(withLiveData());
    }
    if (has(Experiment.TWINS) && program.hasTwin()) {
      needed.addAll(List.of(method.standard(), Configuration.TWIN));
    }
    return needed;
  }

  private Set<Configuration> configurations(Program program) {
    Set<Configuration> needed = new LinkedHashSet<>();
    boolean againstJvm = has(Experiment.JVM) || method.hasOnlyFirstRuns();
    if (againstJvm) {
      needed.add(Configuration.JVM);
    }
    if (has(Experiment.TIME)) {
      needed.addAll(atPaperLevel(floats));
      needed.add(Configuration.of("nun", method.unbox().getFirst()));
    }
    if (has(Experiment.MEMORY)) {
      needed.addAll(atPaperLevel(floats));
    }
    if (has(Experiment.BRANCHES) && program.usesFloats()) {
      needed.addAll(atPaperLevel(branchFloats));
    }
    if (againstJvm) {
      for (String unbox : method.unbox()) {
        floats.forEach(name -> needed.add(Configuration.of(name, unbox)));
        needed.add(Configuration.of("jvm", unbox));
      }
    }
    if (has(Experiment.JVM)) {
      needed.add(Configuration.JVM_ARRAYS);
    }
    if (has(Experiment.PEERS)) {
      needed.addAll(besidePeers());
    }
    return needed;
  }

  private List<Configuration> besidePeers() {
    return Stream.concat(
            Stream.of(method.standard()), peers.stream().map(peer -> Configuration.peer(peer.id())))
        .toList();
  }

  private List<Configuration> withLiveData() {
    return atPaperLevel(heapFloats);
  }

  /** The paper's baseline, and then these encodings. */
  private List<Configuration> atPaperLevel(List<String> studied) {
    return Stream.concat(Stream.of("boxed"), studied.stream())
        .distinct()
        .map(name -> Configuration.of(name, method.unbox().getFirst()))
        .toList();
  }

  private boolean has(Experiment experiment) {
    return method.experiments().contains(experiment);
  }
}
