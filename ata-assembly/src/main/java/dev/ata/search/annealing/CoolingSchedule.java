package dev.ata.search.annealing;

/**
 * How a search cools and reheats. No one way suits every problem, so a search takes them in turn.
 * Energies are in units of the temperature: a rise of 3 is kept about once in 20 times.
 */
enum CoolingSchedule {
  /**
   * Cools until next to nothing moves, reheats gently, and all but never spoils a finished form.
   * Lands long forms in narrow windows, and next to a bound.
   */
  SLOW(0.00001, 30, 0.9, 10, 0.4),

  /**
   * Counts as frozen throughout, so it holds the energy level and only shifts weight. Suits targets
   * that pull against each other.
   */
  ISOTHERMAL(1, 64, 0.8, 0, 0),

  /** Reheats early and fully, and stops on a hit. Suits short forms, which have no small moves. */
  WARM(0.01, 1, 0.5, 3, 0.4);

  /** A scope is frozen when a smaller share of moves than this goes uphill. */
  final double frozenBelow;

  /** The energy of its violations that a frozen scope is reheated to. */
  final double reheatedEnergy;

  /** The most that weights shrink by in one step of reheating. */
  final double reheatingFactor;

  /** The extra energy of a move that puts a faultless form at fault. */
  final double protection;

  /** A window is aimed at its centre if its half is narrower than this many typical moves. */
  final double narrowWindow;

  CoolingSchedule(
      double frozenBelow,
      double reheatedEnergy,
      double reheatingFactor,
      double protection,
      double narrowWindow) {
    this.frozenBelow = frozenBelow;
    this.reheatedEnergy = reheatedEnergy;
    this.reheatingFactor = reheatingFactor;
    this.protection = protection;
    this.narrowWindow = narrowWindow;
  }
}
