package dev.ata.spec;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.Location;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How a multistage test picks an examinee's next module, from the ability of the summed score so
 * far. The modules that can follow go from easy to hard in the order in which they were added. An
 * examinee exactly on a cut takes the easier one. Immutable.
 *
 * <pre>{@code
 * Routing.byCuts().after("1M", -0.5, 0.5)
 * }</pre>
 */
public final class Routing {
  /** Where the cuts between modules come from. */
  public enum Method {
    /** Where the information curves of neighbouring modules cross. */
    INFORMATION,
    /** Where the examinees who arrive are split most evenly. */
    SHARES,
    /** As given. */
    CUTS
  }

  private final Method method;
  private final Map<String, List<Double>> cuts;
  private final Map<String, Location> cutLocations;
  private final Location location;

  private Routing(
      Method method,
      Map<String, List<Double>> cuts,
      Map<String, Location> cutLocations,
      Location location) {
    this.method = method;
    this.cuts = cuts;
    this.cutLocations = cutLocations;
    this.location = location;
  }

  /** Cuts where the information curves of neighbouring modules cross. */
  public static Routing byInformation() {
    return new Routing(Method.INFORMATION, Map.of(), Map.of(), Location.NONE);
  }

  /** Sends equal shares of the examinees who arrive to each module that can follow. */
  public static Routing byShares() {
    return new Routing(Method.SHARES, Map.of(), Map.of(), Location.NONE);
  }

  /** Cuts at the abilities that {@link #after} gives. */
  public static Routing byCuts() {
    return new Routing(Method.CUTS, Map.of(), Map.of(), Location.NONE);
  }

  /** Gives the cuts after a module in rising order: one fewer than the modules that can follow. */
  public Routing after(String module, double... abilities) {
    return after(module, abilities, Location.NONE);
  }

  /** As {@link #after(String, double...)}, recording where it was written. */
  public Routing after(String module, double[] abilities, Location where) {
    Checks.require(
        method == Method.CUTS,
        "this routing finds its own cuts. Use Routing.byCuts() to give them.");
    String name = Checks.text(module, "a module's name");
    Map<String, List<Double>> more = new LinkedHashMap<>(cuts);
    more.put(name, Checks.rising(abilities, "the cuts after " + Suggestions.quote(name)));
    Map<String, Location> places = new HashMap<>(cutLocations);
    places.put(name, where);
    return new Routing(method, Collections.unmodifiableMap(more), places, location);
  }

  /** Records where it was written. */
  public Routing at(Location where) {
    return new Routing(method, cuts, cutLocations, where);
  }

  /** Where the cuts come from. */
  public Method method() {
    return method;
  }

  /** The given cuts, by the module after which they apply. */
  public Map<String, List<Double>> cuts() {
    return cuts;
  }

  /** Where it was written. */
  public Location location() {
    return location;
  }

  Location locationOf(String module) {
    return cutLocations.getOrDefault(module, location);
  }
}
