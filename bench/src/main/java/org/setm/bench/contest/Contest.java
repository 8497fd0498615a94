package org.setm.bench.contest;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.setm.bench.Markdown;
import org.setm.bench.Options;
import org.setm.bench.Times;
import org.setm.bench.contest.Answer.Status;
import org.setm.bench.process.Execution;

/** Each solver on each instance, one after another. */
record Contest(List<Result> results, int limit) {
  /** How long a solver may overrun its limit before it is killed. */
  private static final int GRACE_SECONDS = 20;

  /** Runs the chosen solvers, prints the report, and returns the exit status. */
  static int hold(List<Instance> instances, List<Contender> contenders, Options options)
      throws IOException, InterruptedException {
    List<Contender> chosen =
        contenders.stream()
            .filter(one -> options.chooses(one.name()))
            .filter(one -> instances.isEmpty() || instances.stream().anyMatch(one::enters))
            .toList();
    if (instances.isEmpty() || chosen.isEmpty()) {
      System.err.println("No " + (chosen.isEmpty() ? "solver" : "model") + " matches.");
      return 2;
    }
    options.build();
    Contest contest = run(instances, chosen, options.limit);
    System.out.print(contest.text());
    contest.faults().forEach(System.err::println);
    return contest.faults().isEmpty() ? 0 : 1;
  }

  static Contest run(List<Instance> instances, List<Contender> contenders, int limit)
      throws IOException, InterruptedException {
    List<Result> results = new ArrayList<>();
    for (Instance instance : instances) {
      for (Contender contender : contenders) {
        if (!contender.enters(instance)) {
          continue;
        }
        Execution run = Execution.of(contender.command(instance, limit), limit + GRACE_SECONDS);
        Answer answer =
            run.wasStopped() ? Answer.without(Status.KILLED) : contender.read(instance, run);
        Result result =
            new Result(instance, contender.name(), answer, run.seconds(), run.kibibytes());
        results.add(result);
        System.err.print(result.row());
        if (answer.status() == Status.REFUSED || answer.status() == Status.FAILED) {
          System.err.print(run.err().text() + run.out().text());
        }
      }
    }
    return new Contest(results, limit);
  }

  String text() {
    Times times = new Times(limit);
    for (Result result : results) {
      times.add(
          result.instance().family(),
          result.solver(),
          result.answer().isFinal() ? result.seconds() : Double.POSITIVE_INFINITY);
    }
    return Markdown.header(Result.TITLES)
        + results.stream().map(Result::row).collect(joining())
        + "\n"
        + times.text();
  }

  /** Crashes, wrong solutions, and solutions beyond a bound. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (Result one : results) {
      Instance instance = one.instance();
      String who = instance.family() + ", seed " + instance.seed() + ": " + one.solver();
      if (one.answer().status() == Status.FAILED) {
        faults.add(who + " failed");
      } else if (one.answer().status() == Status.WRONG) {
        faults.add(who + " gave a wrong solution");
      }
      results.stream()
          .filter(other -> other.instance().model().equals(instance.model()))
          .filter(other -> one.answer().contradicts(other.answer(), instance.maximises()))
          .forEach(
              other -> faults.add(who + " has a solution that " + other.solver() + " rules out"));
    }
    return faults;
  }
}
