package dev.ata.adaptive;

import dev.ata.bank.irt.AbilityEstimator;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One examinee's test so far. Immutable: an answer gives a new session, and the same answer always
 * the same one.
 */
public final class Session {
  private final AdaptiveTest test;
  final long seed;
  final int[] items;
  final int[] scores;

  /** The valid test that the next item is from. */
  final int[] shadow;

  /** -1 when the test is over. */
  final int next;

  private final AbilityEstimator.Estimate estimate;
  private final int fallbacks;

  Session(
      AdaptiveTest test,
      long seed,
      int[] items,
      int[] scores,
      AbilityEstimator.Estimate estimate,
      int[] shadow,
      int next,
      int fallbacks) {
    this.test = test;
    this.seed = seed;
    this.items = items;
    this.scores = scores;
    this.estimate = estimate;
    this.shadow = shadow;
    this.next = next;
    this.fallbacks = fallbacks;
  }

  static Session start(AdaptiveTest test, long seed, int[] valid) {
    int[] none = {};
    AbilityEstimator.Estimate estimate = test.pool.estimate(none, none);
    boolean isLinear = test.pool.settings.isLinear();
    Shadow first =
        isLinear
            ? test.assembler.linearForm(seed, valid)
            : test.assembler.assemble(seed, none, valid, estimate.theta(), false);
    int next =
        isLinear
            ? first.items()[0]
            : new Course(test.pool, none, first.items()).next(estimate.theta());
    return new Session(
        test, seed, none, none, estimate, first.items(), next, first.isProved() ? 0 : 1);
  }

  /**
   * Takes the answer to the next item, and chooses the one after it.
   *
   * @param score from 0 to the item's highest
   * @throws InputException if the item is not the next one, or the score is out of range
   */
  public Session answer(String item, int score) {
    if (isOver() || !item.equals(id(next))) {
      throw new InputException(
          Location.NONE,
          "item "
              + Suggestions.quote(item)
              + (answered().contains(item) ? " has its answer already. " : " was not given. ")
              + (isOver()
                  ? "The test is over."
                  : "The item to answer is " + Suggestions.quote(id(next)) + "."));
    }
    requireScore(next, score);
    return answer(score);
  }

  /**
   * Changes the score on an item that has its answer. The estimate follows, but the next item
   * stays, since it may have been shown, and a test that is over stays over.
   *
   * @throws InputException if the item has no answer, or the score is out of range
   */
  public Session rescore(String item, int score) {
    int position = answered().indexOf(item);
    if (position < 0) {
      throw new InputException(
          Location.NONE, "item " + Suggestions.quote(item) + " has no answer to change.");
    }
    requireScore(items[position], score);
    int[] changed = scores.clone();
    changed[position] = score;
    return new Session(
        test, seed, items, changed, test.pool.estimate(items, changed), shadow, next, fallbacks);
  }

  private void requireScore(int item, int score) {
    int highest = test.pool.response(item).maxScore();
    if (score < 0 || score > highest) {
      throw new InputException(
          Location.NONE,
          "the score on item "
              + Suggestions.quote(id(item))
              + " is "
              + score
              + ". Give 0 to "
              + highest
              + ".");
    }
  }

  Session answer(int score) {
    ItemPool pool = test.pool;
    int[] given = append(items, next);
    int[] answers = append(scores, score);
    AbilityEstimator.Estimate now = pool.estimate(given, answers);
    if (pool.settings.isLinear()) {
      return new Session(
          test,
          seed,
          given,
          answers,
          now,
          shadow,
          given.length < shadow.length ? shadow[given.length] : -1,
          fallbacks);
    }
    boolean mayStop = test.stoppingRule.isMet(now);
    if (given.length == pool.maxLength || (mayStop && pool.isComplete(given))) {
      return new Session(test, seed, given, answers, now, given, -1, fallbacks);
    }
    // A shadow test that was cut short for a stop must grow again if the estimate is no longer good
    // enough.
    boolean refreshes =
        pool.settings.refreshesAt(given.length + 1) || mayStop || test.stoppingRule.isMet(estimate);
    Shadow after =
        refreshes
            ? test.assembler.assemble(seed, given, shadow, now.theta(), mayStop)
            : new Shadow(shadow, true);
    return new Session(
        test,
        seed,
        given,
        answers,
        now,
        after.items(),
        new Course(pool, given, after.items()).next(now.theta()),
        fallbacks + (after.isProved() ? 0 : 1));
  }

  private static int[] append(int[] values, int value) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = value;
    return longer;
  }

  private String id(int item) {
    return test.pool.bank.id(item);
  }

  private List<String> ids(int[] some) {
    return Arrays.stream(some).mapToObj(this::id).toList();
  }

  /** Whether the test has ended. */
  public boolean isOver() {
    return next < 0;
  }

  /** The id of the item to give; empty when the test is over. */
  public Optional<String> nextItem() {
    return isOver() ? Optional.empty() : Optional.of(id(next));
  }

  /**
   * The items that will come next whatever the answers: the next one alone, or the rest of a linear
   * form.
   */
  public List<String> nextItems() {
    return test.pool.settings.isLinear()
        ? ids(Arrays.copyOfRange(shadow, items.length, shadow.length))
        : nextItem().stream().toList();
  }

  /** The ids of the items that have an answer, in order. */
  public List<String> answered() {
    return ids(items);
  }

  /** The score on each of {@link #answered}. */
  public List<Integer> scores() {
    return Arrays.stream(scores).boxed().toList();
  }

  /** The estimate of the ability; before the first answer, the specification's {@code start}. */
  public double theta() {
    return estimate.theta();
  }

  /** Its standard error; before the first answer, the population's standard deviation. */
  public double standardError() {
    return estimate.se();
  }

  /**
   * The ids of the whole valid test that the next item is from, answered items included. Keep it
   * from the examinee.
   */
  public List<String> shadowTest() {
    return ids(shadow);
  }

  /**
   * How often a step passed its deadline or the backend failed, so that the best valid test at hand
   * was used.
   */
  public int fallbacks() {
    return fallbacks;
  }

  /**
   * The session in a few hundred bytes, for {@link AdaptiveTest#resume}. Damage is noticed, but
   * they are neither secret nor proof against forgery.
   */
  public byte[] save() {
    return SavedSessions.write(this, test.pool);
  }
}
