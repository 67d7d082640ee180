package org.pafkit.internal.demography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;

/** The people of a standard population in adjoining bands of age, on any scale. */
public final class StandardPopulation {
  /** The built-in standards, which are in bands of five years. */
  public static final List<String> NAMES = List.of("who", "segi", "european");

  /** WHO 2000–2025: Ahmad et al. 2001, GPE Discussion Paper 31, as SEER gives it. */
  private static final double[] WHO = {
    8.86, 8.69, 8.60, 8.47, 8.22, 7.93, 7.61, 7.15, 6.59, 6.04, 5.37, 4.55, 3.72, 2.96, 2.21, 1.52,
    0.91, 0.44, 0.15, 0.04, 0.005
  };

  /** Segi's world standard, as in IARC's CanReg5. */
  private static final double[] SEGI = {12, 10, 9, 9, 8, 8, 6, 6, 6, 6, 5, 4, 4, 3, 2, 1, 0.5, 0.5};

  /** Eurostat's of 2013, as in PHEindicatormethods. */
  private static final double[] EUROPEAN = {
    5, 5.5, 5.5, 5.5, 6, 6, 6.5, 7, 7, 7, 7, 6.5, 6, 5.5, 5, 4, 2.5, 1.5, 1
  };

  private final Message name;
  private final List<AgeBand> bands;
  private final double[] people;

  /**
   * Bands that count as one, by their places from the first up to the end, and their share of the
   * standard.
   */
  public record Pool(int first, int end, double weight) {
    public double sum(double[] byBand) {
      return Arrays.stream(byBand, first, end).sum();
    }
  }

  public StandardPopulation(Message name, List<AgeBand> bands, double[] people) {
    this.name = name;
    this.bands = AgeBand.adjoining(bands);
    this.people =
        Arrays.stream(people).map(count -> Check.nonNegative("standard", count)).toArray();
  }

  public static Optional<StandardPopulation> named(String name) {
    int place = NAMES.indexOf(Names.header(name));
    if (place < 0) {
      return Optional.empty();
    }
    double[] people = List.of(WHO, SEGI, EUROPEAN).get(place);
    return Optional.of(
        new StandardPopulation(
            Message.of("standard." + NAMES.get(place)),
            AgeBand.starting(
                IntStream.range(0, people.length).mapToDouble(band -> 5 * band).toArray()),
            people));
  }

  /** What it is called, with its source. */
  public Message name() {
    return name;
  }

  public List<AgeBand> bands() {
    return bands;
  }

  public double people(int band) {
    return people[band];
  }

  /**
   * The weights of some adjoining bands, which add up to 1. Those that reach into the standard's
   * open band are pooled.
   */
  public List<Pool> weights(List<AgeBand> given) {
    AgeBand last = bands.get(bands.size() - 1);
    AgeBand all = new AgeBand(given.get(0).from(), given.get(given.size() - 1).end());
    if (all.from() < bands.get(0).from() || all.end() > last.end()) {
      throw Check.refusal(
          "standard.lacks", all.label(), new AgeBand(bands.get(0).from(), last.end()).label());
    }
    List<Pool> pools = new ArrayList<>();
    for (int first = 0, end; first < given.size(); first = end) {
      end = last.isOpen() && given.get(first).end() > last.from() ? given.size() : first + 1;
      pools.add(new Pool(first, end, peopleIn(given.get(first).from(), given.get(end - 1).end())));
    }
    double sum = Check.positive("standard", pools.stream().mapToDouble(Pool::weight).sum());
    return pools.stream().map(pool -> new Pool(pool.first, pool.end, pool.weight / sum)).toList();
  }

  /** People are spread evenly within a closed band. */
  private double peopleIn(double from, double end) {
    double sum = 0;
    for (int i = 0; i < people.length; i++) {
      AgeBand band = bands.get(i);
      double shared = Math.min(end, band.end()) - Math.max(from, band.from());
      sum += shared <= 0 ? 0 : band.isOpen() ? people[i] : people[i] * shared / band.width();
    }
    return sum;
  }
}
