package org.mwt.dsl.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Severity;
import org.mwt.engine.finding.Site;
import org.mwt.engine.finding.Witness;

/**
 * A finding at its place in a text.
 *
 * @param related other places that have a share in it
 * @param cause the problem in another file that this one only passes on
 */
public record LocatedFinding(
    Code code,
    Severity severity,
    String message,
    Location location,
    List<Location> related,
    Witness witness,
    List<Fix> fixes,
    Optional<LocatedFinding> cause) {

  public static LocatedFinding error(Code code, Location location, String message) {
    return new LocatedFinding(
        code,
        Severity.ERROR,
        message,
        location,
        List.of(),
        Witness.NONE,
        List.of(),
        Optional.empty());
  }

  public static LocatedFinding of(Finding finding, Function<Site, Location> place) {
    return new LocatedFinding(
        finding.code(),
        finding.severity(),
        finding.message(),
        place.apply(finding.site()),
        finding.related().stream().map(place).toList(),
        finding.witness(),
        List.of(),
        Optional.empty());
  }

  /** Returns this problem as it shows where {@code what}, which it is in, is used. */
  public LocatedFinding passedOn(Location use, String what) {
    LocatedFinding root = cause.orElse(this);
    String text = what + " has an error at " + root.location + ": " + root.message;
    return new LocatedFinding(
        code,
        severity,
        text,
        use,
        List.of(root.location),
        Witness.NONE,
        List.of(),
        Optional.of(root));
  }

  public LocatedFinding asWarning() {
    return new LocatedFinding(
        code, Severity.WARNING, message, location, related, witness, fixes, cause);
  }

  public LocatedFinding relatedTo(Location other) {
    List<Location> all = Stream.concat(related.stream(), Stream.of(other)).toList();
    return new LocatedFinding(code, severity, message, location, all, witness, fixes, cause);
  }

  public LocatedFinding withWitness(Witness drawn) {
    return new LocatedFinding(code, severity, message, location, related, drawn, fixes, cause);
  }

  public LocatedFinding withFix(Fix fix) {
    List<Fix> all = Stream.concat(fixes.stream(), Stream.of(fix)).toList();
    return new LocatedFinding(code, severity, message, location, related, witness, all, cause);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns {@code FILE:LINE:COLUMN: error[CODE]: MESSAGE}. */
  @Override
  public String toString() {
    return location + ": " + severity + "[" + code + "]: " + message;
  }
}
