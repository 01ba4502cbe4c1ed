package org.mwt.dsl.validation;

import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.DiagnosticConverterImpl;
import org.eclipse.xtext.validation.FeatureBasedDiagnostic;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;

/** A finding as EMF's validation passes it on. Its code becomes the code of the issue. */
public final class FindingDiagnostic extends FeatureBasedDiagnostic {
  private final LocatedFinding finding;

  FindingDiagnostic(LocatedFinding finding, EObject element) {
    super(
        finding.isError() ? ERROR : WARNING,
        finding.message(),
        element,
        null,
        -1,
        CheckType.FAST,
        finding.code().toString());
    this.finding = finding;
  }

  public LocatedFinding finding() {
    return finding;
  }

  /** Gives an issue the exact range of its finding, which need not be that of an element. */
  public static final class Converter extends DiagnosticConverterImpl {
    @Override
    protected IssueLocation getLocationData(Diagnostic diagnostic) {
      if (!(diagnostic instanceof FindingDiagnostic own)
          || own.finding.location().range().length() == 0) {
        return super.getLocationData(diagnostic);
      }
      Location place = own.finding.location();
      IssueLocation location = new IssueLocation();
      location.offset = place.range().offset();
      location.length = place.range().length();
      location.lineNumber = place.line();
      location.column = place.column();
      location.lineNumberEnd = place.endLine();
      location.columnEnd = place.endColumn();
      return location;
    }
  }
}
