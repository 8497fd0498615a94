package org.setm.engine.reduce;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/** The propagation queue: the rules that are due to run, cheap ones first. */
final class Agenda {
  /**
   * How often one term may wake its rules. Without a limit, {@code x < y}, {@code y < z} and {@code
   * z < x} would shave wide domains one value at a time.
   */
  static final int MOST_WAKINGS = 2000;

  /** A rule, and whether it is in a queue. */
  private static final class Entry {
    final Rule rule;
    final int number;
    boolean due;

    Entry(Rule rule, int number) {
      this.number = number;
      this.rule = rule;
    }
  }

  /**
   * For each term's id, a linked list of the rules that watch it, in arrays: a large model has
   * millions of links. They are numbered from 1, and 0 ends a list.
   */
  private int[] firstLink;

  private int[] nextLink = new int[64];
  private Entry[] linked = new Entry[64];
  private int links;

  /** Rules such as that of {@code 3 in S}, which care about one element alone. */
  private final Map<SetTerm, NavigableMap<Long, Entry>> elementWatchers = new HashMap<>();

  private final Queue<Entry> cheap = new ArrayDeque<>();
  private final Queue<Entry> costly = new ArrayDeque<>();

  /**
   * A cost's bound depends on the bounds that it was tried with before. So these rules run when no
   * other is due, in the order of their adding, which makes the order of the others immaterial.
   */
  private final Queue<Entry> last =
      new PriorityQueue<>(Comparator.comparingInt(entry -> entry.number));

  private final Dormant dormant;
  private int added;
  private int mostWakings;
  private final Queue<Term> changed = new ArrayDeque<>();
  private final boolean[] isChanged;
  private final int[] wakings;
  private boolean cutShort;

  Agenda(int idLimit) {
    this(idLimit, Dormant.NONE);
  }

  Agenda(int idLimit, Dormant dormant) {
    this.dormant = dormant;
    firstLink = new int[idLimit];
    isChanged = new boolean[idLimit];
    wakings = new int[idLimit];
  }

  /** Runs the rule once, and again whenever its subject or an operand changes. */
  void add(Rule rule) {
    Entry entry = new Entry(rule, added++);
    Term subject = rule.subject();
    watch(subject, entry);
    if (subject.op() instanceof BoolOp.Member member && member.element().isConstant()) {
      elementWatchers
          .computeIfAbsent(member.set(), set -> new TreeMap<>())
          .put(member.element().extent().min(), entry);
    } else {
      for (Term operand : rule.watched()) {
        watch(operand, entry);
      }
    }
    schedule(entry);
  }

  void changed(Term term, boolean fixed) {
    int id = term.id();
    if (isChanged[id]) {
      return;
    }
    if (!fixed && wakings[id]++ >= MOST_WAKINGS) {
      cutShort = true;
      return;
    }
    mostWakings = Math.max(mostWakings, wakings[id]);
    isChanged[id] = true;
    changed.add(term);
  }

  void decided(SetTerm set, IntSet elements) {
    NavigableMap<Long, Entry> byElement = elementWatchers.get(set);
    for (int i = 0; byElement != null && i < elements.rangeCount(); i++) {
      byElement
          .subMap(elements.low(i), true, elements.high(i), true)
          .values()
          .forEach(this::schedule);
    }
  }

  /** The next rule to run, or null at the fixed point. */
  @Nullable Rule next() {
    // Changes pile up until the queue is empty, so a term wakes its rules once for all of them.
    if (cheap.isEmpty()) {
      for (Term term = changed.poll(); term != null; term = changed.poll()) {
        isChanged[term.id()] = false;
        dormant.wake(term, this);
        for (int link = firstLink[term.id()]; link > 0; link = nextLink[link]) {
          schedule(linked[link]);
        }
      }
    }
    Entry entry = !cheap.isEmpty() ? cheap.poll() : !costly.isEmpty() ? costly.poll() : last.poll();
    if (entry == null) {
      return null;
    }
    entry.due = false;
    return entry.rule;
  }

  /** Whether some change woke no rules, so that the fixed point may lie further on. */
  boolean wasCutShort() {
    return cutShort;
  }

  /** The most that any one term has had. */
  int mostWakings() {
    return mostWakings;
  }

  /** Lets go of the rules, which take more memory than the bounds that outlive them. */
  void close() {
    firstLink = new int[0];
    nextLink = new int[0];
    linked = new Entry[0];
    elementWatchers.clear();
    cheap.clear();
    costly.clear();
    last.clear();
  }

  private void watch(Term term, Entry entry) {
    if (++links == linked.length) {
      linked = Arrays.copyOf(linked, links + links / 2);
      nextLink = Arrays.copyOf(nextLink, linked.length);
    }
    linked[links] = entry;
    nextLink[links] = firstLink[term.id()];
    firstLink[term.id()] = links;
  }

  private void schedule(Entry entry) {
    if (!entry.due) {
      entry.due = true;
      Rule rule = entry.rule;
      (!rule.isCostly() ? cheap : rule.name() == RuleName.COST_BOUND ? last : costly).add(entry);
    }
  }
}
