package dev.ata.search.annealing;

/**
 * How a search cools and reheats. No one way suits every problem, so a search takes them in turn.
 *
 * @param frozenBelow a form is frozen when a smaller share of moves than this goes uphill
 * @param ceiling the energy of its violations that a frozen form is reheated to
 * @param relief the most that weights shrink by in one step of reheating
 * @param protection the extra energy of a move that puts a faultless form at fault
 * @param pull a window is aimed at its centre if its half is narrower than this many typical moves
 */
record CoolingSchedule(
    double frozenBelow, double ceiling, double relief, double protection, double pull) {

  /** Cools until little moves. Lands long forms in narrow windows, and next to a bound. */
  static final CoolingSchedule PATIENT = new CoolingSchedule(0.00001, 30, 0.9, 10, 0.4);

  /** Holds the energy level and only shifts weight. Suits targets that pull against each other. */
  static final CoolingSchedule STEADY = new CoolingSchedule(1, 64, 0.8, 0, 0);

  /** Stays warm and stops on a hit. Suits short forms, which have no small moves. */
  static final CoolingSchedule RESTLESS = new CoolingSchedule(0.01, 1, 0.5, 3, 0.4);
}
