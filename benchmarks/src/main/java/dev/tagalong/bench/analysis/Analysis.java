package dev.tagalong.bench.analysis;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;

import dev.tagalong.bench.analysis.Comparison.Row;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.cli.Ratio;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Pairs the runs of a session and draws each experiment's comparisons from them. */
public final class Analysis {
  /** The series that has, for each program, the ratio to whichever peer ran it soonest. */
  private static final String FASTEST_PEER = "fastest";

  private final Results results;
  private final Map<String, List<Run>> runsByProgram;
  private final List<Comparison> comparisons;

  /** One series: a configuration against a baseline, with the same live data under both. */
  private record Pairing(
      String label, Configuration subject, Configuration baseline, long fields) {}

  /** Analyses whatever runs the session has so far. */
  public Analysis(Results results) {
    this.results = results;
    this.runsByProgram = results.runs().stream().collect(groupingBy(run -> run.trial().program()));
    this.comparisons =
        results.method().experiments().stream()
            .flatMap(this::comparisonsFor)
            .filter(comparison -> !comparison.programs().isEmpty())
            .toList();
  }

  /** The session analysed. */
  public Results results() {
    return results;
  }

  /** Every comparison that has figures, in the order of the experiments. */
  public List<Comparison> comparisons() {
    return comparisons;
  }

  /** The comparison of this kind, if there are figures for it. */
  public Optional<Comparison> find(Experiment experiment, Metric metric, String baseline) {
    return comparisons.stream()
        .filter(
            c ->
                c.experiment() == experiment
                    && c.metric() == metric
                    && c.baseline().equals(baseline))
        .findFirst();
  }

  /** The unboxing level of the paper's experiments. */
  public String paperLevel() {
    return results.method().unbox().getFirst();
  }

  /** The runs of a program in one configuration, in order. */
  public List<Run> runs(String program, Configuration configuration, long liveFields) {
    return runsByProgram.getOrDefault(program, List.of()).stream()
        .filter(run -> run.trial().configuration().equals(configuration))
        .filter(run -> run.trial().liveFields() == liveFields)
        .toList();
  }

  /** The counts at the paper's level, by program and then by encoding. */
  public Map<String, Map<String, Run.Counts>> counts() {
    Map<String, Map<String, Run.Counts>> counts = new LinkedHashMap<>();
    for (Run run : results.runs()) {
      if (run.counts() != null && paperLevel().equals(run.trial().configuration().unbox())) {
        counts.put(run.trial().program(), run.counts());
      }
    }
    return counts;
  }

  /** The configurations that ran with live data. */
  public List<Configuration> heapConfigurations() {
    return timedTrials()
        .filter(t -> t.liveFields() > 0)
        .map(Trial::configuration)
        .distinct()
        .toList();
  }

  /** The sizes of live data, from none upwards. */
  public List<Long> liveFields() {
    return timedTrials().map(Trial::liveFields).distinct().sorted().toList();
  }

  private Stream<Trial> timedTrials() {
    return results.runs().stream()
        .map(Run::trial)
        .filter(trial -> trial.task() != Trial.Task.COUNT);
  }

  private Stream<Comparison> comparisonsFor(Experiment experiment) {
    Stream<Metric> times =
        results.method().experiments().contains(Experiment.FIRST_RUN)
            ? Stream.of(Metric.STEADY_TIME, Metric.FIRST_RUN_TIME)
            : Stream.of(Metric.STEADY_TIME);
    return switch (experiment) {
      case MEMORY -> Stream.of(againstEncoding(experiment, Metric.BYTES, "boxed"));
      case TIME ->
          times.flatMap(
              time ->
                  Stream.of("nun", "boxed").map(name -> againstEncoding(experiment, time, name)));
      case HEAP -> heapConfigurations().stream().flatMap(this::withLiveData);
      case BRANCHES ->
          Stream.of(againstEncoding(experiment, Metric.BRANCH_MISSES, "boxed"), branchWarnings());
      case JVM ->
          Stream.concat(
              Stream.concat(times, Stream.of(Metric.BYTES))
                  .map(metric -> againstJvm(experiment, metric, Configuration.JVM)),
              Stream.of(
                  againstJvm(experiment, Metric.STEADY_TIME, Configuration.JVM_ARRAYS),
                  againstJvmAtAll()));
      case FIRST_RUN ->
          results.method().hasOnlyFirstRuns()
              ? Stream.of(againstJvm(experiment, Metric.FIRST_RUN_TIME, Configuration.JVM))
              : Stream.empty();
      case PEERS -> times.map(time -> againstPeers(experiment, time));
      case PROCESSES -> Stream.of(againstPeers(experiment, Metric.PROCESS_TIME));
      case TWINS -> Stream.of(againstPeers(experiment, Metric.STEADY_TIME));
    };
  }

  private Comparison againstEncoding(Experiment experiment, Metric metric, String name) {
    Configuration baseline = Configuration.of(name, paperLevel());
    Stream<Configuration> subjects =
        encodings().filter(c -> c.equals(Configuration.of(c.name(), paperLevel())));
    String title = metric.title() + " relative to " + name + ", at --unbox=" + paperLevel();
    return compare(
        experiment, metric, name, title, pairings(subjects, baseline, Configuration::name));
  }

  /** The paper's two cautionary encodings, beside the one it recommends. */
  private Comparison branchWarnings() {
    Stream<Configuration> subjects =
        Stream.of("self1", "self2z", "mantissa").map(name -> Configuration.of(name, paperLevel()));
    return compare(
        Experiment.BRANCHES,
        Metric.STEADY_TIME,
        "boxed",
        "Steady-state time relative to boxed, where mispredictions would show",
        pairings(subjects, Configuration.of("boxed", paperLevel()), Configuration::name));
  }

  private Comparison againstJvm(Experiment experiment, Metric metric, Configuration baseline) {
    Stream<Configuration> subjects =
        Stream.concat(
            results.method().unbox().stream()
                .flatMap(
                    level ->
                        encodings()
                            .filter(c -> !c.leavesFloatsToTheJvm() && level.equals(c.unbox()))),
            encodings().filter(Configuration::leavesFloatsToTheJvm));
    String name = baseline.name();
    String title =
        metric.title()
            + " relative to "
            + (baseline.equals(Configuration.JVM) ? results.method().jvmLayout().jvmTitle() : name);
    return compare(
        experiment, metric, name, title, pairings(subjects, baseline, Configuration::label));
  }

  /** Rows with raw fields have their fair rival in jvm with the same. */
  private Comparison againstJvmAtAll() {
    Configuration baseline = Configuration.of("jvm", "all");
    Stream<Configuration> subjects = encodings().filter(c -> "all".equals(c.unbox()));
    return compare(
        Experiment.JVM,
        Metric.STEADY_TIME,
        baseline.label(),
        "Steady-state time relative to jvm/all, at its level",
        pairings(subjects, baseline, Configuration::label));
  }

  private Comparison againstPeers(Experiment experiment, Metric metric) {
    boolean twins = experiment == Experiment.TWINS;
    Configuration standard = results.method().standard();
    List<Pairing> pairings =
        timedTrials()
            .map(Trial::configuration)
            .filter(c -> c.isPeer() && c.equals(Configuration.TWIN) == twins)
            .distinct()
            .map(peer -> new Pairing(peer.name(), standard, peer, 0))
            .toList();
    String title =
        "%s of Tagalong (%s) relative to %s"
            .formatted(metric.title(), standard.label(), twins ? "plain Java" : "each peer");
    return compare(experiment, metric, twins ? "java" : "peers", title, pairings);
  }

  private Stream<Comparison> withLiveData(Configuration subject) {
    Configuration boxed = Configuration.of("boxed", paperLevel());
    if (subject.equals(boxed)) {
      return Stream.empty();
    }
    List<Pairing> pairings =
        liveFields().stream()
            .map(size -> new Pairing(fieldsLabel(size), subject, boxed, size))
            .toList();
    String title =
        "Steady-state time of " + subject.name() + " relative to boxed, by live fields on the heap";
    return Stream.of(compare(Experiment.HEAP, Metric.STEADY_TIME, "boxed", title, pairings));
  }

  /** As in "10^6", where the size is a power of ten. */
  public static String fieldsLabel(long fields) {
    String digits = Long.toString(fields);
    return digits.matches("100+") ? "10^" + (digits.length() - 1) : digits;
  }

  private Stream<Configuration> encodings() {
    return timedTrials()
        .map(Trial::configuration)
        .filter(c -> !c.isPeer() && c.tier() == null)
        .distinct();
  }

  private static List<Pairing> pairings(
      Stream<Configuration> subjects,
      Configuration baseline,
      Function<Configuration, String> label) {
    return subjects
        .filter(subject -> !subject.equals(baseline))
        .map(subject -> new Pairing(label.apply(subject), subject, baseline, 0))
        .toList();
  }

  private Comparison compare(
      Experiment experiment, Metric metric, String baseline, String title, List<Pairing> pairings) {
    List<Row> programs = new ArrayList<>();
    for (Results.ProgramInfo program : results.programs()) {
      Map<String, Ratio> ratios = new LinkedHashMap<>();
      for (Pairing pairing : pairings) {
        ratio(program.name(), pairing, metric)
            .ifPresent(ratio -> ratios.put(pairing.label(), ratio));
      }
      // A peer that failed might have been the fastest.
      boolean allRan = ratios.size() == pairings.size();
      if (experiment == Experiment.PROCESSES && pairings.size() > 1 && allRan) {
        ratios.put(FASTEST_PEER, Collections.max(ratios.values(), comparingDouble(Ratio::mean)));
      }
      boolean aboutFloats = experiment == Experiment.HEAP || experiment == Experiment.BRANCHES;
      if (!ratios.isEmpty() && (program.usesFloats() || !aboutFloats)) {
        programs.add(new Row(program.name(), program.group(), ratios, List.of()));
      }
    }
    List<String> series =
        Stream.concat(pairings.stream().map(Pairing::label), Stream.of(FASTEST_PEER))
            .filter(label -> programs.stream().anyMatch(row -> row.ratios().containsKey(label)))
            .toList();
    List<Row> groups =
        programs.stream()
            .map(Row::group)
            .distinct()
            .map(group -> mean(experiment, group, programs, series))
            .toList();
    String caveat = hasUnforcedBoxes(pairings, metric) ? " (boxed did not force its boxes)" : "";
    return new Comparison(experiment, metric, baseline, title + caveat, series, programs, groups);
  }

  private boolean hasUnforcedBoxes(List<Pairing> pairings, Metric metric) {
    Results.Method method = results.method();
    return !method.forcesBoxesAt(
            metric == Metric.FIRST_RUN_TIME ? method.firstRunTier() : method.tier())
        && pairings.stream()
            .flatMap(pairing -> Stream.of(pairing.subject(), pairing.baseline()))
            .anyMatch(Configuration::isBoxed);
  }

  private Optional<Ratio> ratio(String program, Pairing pairing, Metric metric) {
    return Pair.ratio(
        runs(program, pairing.subject(), pairing.fields()),
        runs(program, pairing.baseline(), pairing.fields()),
        metric);
  }

  private Row mean(Experiment experiment, String group, List<Row> programs, List<String> series) {
    long size =
        results.programs().stream().filter(program -> program.group().equals(group)).count();
    Map<String, Ratio> means = new LinkedHashMap<>();
    List<String> partial = new ArrayList<>();
    for (String label : series) {
      List<Ratio> members =
          programs.stream()
              .filter(program -> program.group().equals(group))
              .map(program -> program.ratios().get(label))
              .filter(Objects::nonNull)
              // With live data, a rare long pause is the very thing that is measured.
              .filter(ratio -> !ratio.wild() || experiment == Experiment.HEAP)
              .toList();
      if (!members.isEmpty()) {
        means.put(label, Ratio.across(members));
        if (members.size() < size) {
          partial.add(label);
        }
      }
    }
    return new Row(group, group, means, partial);
  }
}
