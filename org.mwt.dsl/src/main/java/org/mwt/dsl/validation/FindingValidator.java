package org.mwt.dsl.validation;

import com.google.common.base.Throwables;
import com.google.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.mwt.dsl.scoping.MwtGlobalScopeProvider;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.ModuleFile;

/**
 * One of the composed validators. A declaration is analysed once, when it or what stands on it is
 * first checked; its {@code @Check} reports what that found.
 */
public abstract class FindingValidator extends AbstractDeclarativeValidator {
  @Inject private Checker.Analysis analysis;
  @Inject private AnalysisCache cache;
  @Inject private OperationCanceledManager cancellations;

  /** The errors of other files that have been passed on to the file that is being validated. */
  private record PassedOn(Set<Location> causes) {}

  /** Only the validator that composes these is registered. */
  @Override
  @Inject
  @SuppressWarnings("UnusedVariable")
  public void register(EValidatorRegistrar registrar) {}

  /** Returns the workspace's checker, or else one for the resource set as it is now. */
  protected final Checker checker() {
    return (Checker) getContext().computeIfAbsent(Checker.class, key -> checkerOfResourceSet());
  }

  private Checker checkerOfResourceSet() {
    CancelIndicator indicator = getCancelIndicator();
    return new Checker(
        MwtGlobalScopeProvider.modules(getCurrentObject().eResource()),
        analysis,
        cache,
        indicator::isCanceled);
  }

  /** Reports the findings of a declaration of the module. */
  protected final void report(Declaration declaration) {
    if (declaration.getName() != null && declaration.eContainer() instanceof ModuleFile) {
      checker().check(declaration).problems().forEach(this::report);
    }
  }

  protected final void report(LocatedFinding finding) {
    EObject current = getCurrentObject();
    PassedOn passedOn =
        (PassedOn)
            getContext()
                .computeIfAbsent(
                    List.of(PassedOn.class, current.eResource()),
                    key -> new PassedOn(new HashSet<>()));
    if (finding.cause().map(cause -> passedOn.causes().add(cause.location())).orElse(true)) {
      EObject element =
          finding
              .location()
              .element()
              .filter(at -> current.eResource().equals(at.eResource()))
              .orElse(current);
      getChain().add(new FindingDiagnostic(finding, element));
    }
  }

  /** Xtext would pass over a NullPointerException, and the model would look sound. */
  @Override
  protected final void handleExceptionDuringValidation(Throwable failure) {
    if (failure instanceof CancellationException) {
      cancellations.checkCanceled(getCancelIndicator());
    }
    Throwables.throwIfUnchecked(failure);
    throw new IllegalStateException(failure);
  }
}
