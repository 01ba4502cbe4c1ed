package org.mwt.engine.tuning;

import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Site;
import org.mwt.engine.finding.Witness;

/** Says why no search can succeed. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  Refusal(Finding finding) {
    super(finding.message());
    this.finding = finding;
  }

  Refusal(Code code, Site site, String message) {
    this(Finding.error(code, site, Witness.NONE, message));
  }

  Finding finding() {
    return finding;
  }
}
