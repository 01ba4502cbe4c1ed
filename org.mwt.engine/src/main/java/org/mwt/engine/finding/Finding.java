package org.mwt.engine.finding;

import java.util.List;
import org.mwt.engine.LimitException;
import org.mwt.engine.geometry.skeleton.Intrusion;

/**
 * One thing that is wrong.
 *
 * @param related other elements that have a share in it
 */
public record Finding(
    Code code, Severity severity, String message, Site site, List<Site> related, Witness witness) {
  public static Finding error(Code code, Site site, Witness witness, String message) {
    return new Finding(code, Severity.ERROR, message, site, List.of(), witness);
  }

  /** Returns the error or the warning that an intrusion deserves. */
  public static Finding of(Intrusion intrusion, Site site, List<Site> related, String message) {
    Severity severity = intrusion.fatal() ? Severity.ERROR : Severity.WARNING;
    return new Finding(
        Code.BETA_SKELETON, severity, message, site, related, new Witness.Circle(intrusion));
  }

  public static Finding of(LimitException limit) {
    return error(Code.LIMIT, Site.WHOLE, Witness.NONE, limit.reason());
  }

  public static boolean anyError(List<Finding> findings) {
    return findings.stream().anyMatch(Finding::isError);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
