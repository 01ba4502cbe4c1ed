package org.mwt.dsl.generator;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.scoping.MwtGlobalScopeProvider;
import org.mwt.dsl.syntax.MwtResource;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.AnalysisCache;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.output.FolderKind;

/** Generates what checked files stand for: a folder for each module, and the report. */
@Singleton
public final class MwtGenerator extends AbstractGenerator {
  @Inject private Checker.Analysis analysis;
  @Inject private AnalysisCache cache;
  @Inject private OperationCanceledManager cancellations;

  /**
   * Xtext generates resource by resource, and the one report is to cover all that went to a place.
   */
  private final Map<IFileSystemAccess2, Set<Resource>> generated =
      Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * Returns the files by their paths within the folder, with slashes; the last is the report. The
   * checked files have no errors.
   */
  public static Map<String, Content> files(List<CheckedFile> checked, Cancellation cancellation) {
    List<GeneratedModule> modules =
        checked.stream().map(file -> GeneratedModule.of(file, cancellation)).toList();
    Map<String, Content> files = new LinkedHashMap<>();
    for (GeneratedModule module : modules) {
      for (GeneratedDeclaration declaration : module.declarations()) {
        declaration
            .files()
            .forEach((name, content) -> files.put(module.module() + "/" + name, content));
      }
    }
    files.put(FolderKind.BUILD.index(), Report.ofBuild(modules));
    return FolderKind.BUILD.listed(files);
  }

  /**
   * Writes the files of {@code mwt build} for a module and its imports; nothing if one has an
   * error.
   */
  @Override
  public void doGenerate(
      Resource resource, IFileSystemAccess2 access, @Nullable IGeneratorContext context) {
    CancelIndicator indicator =
        Optional.ofNullable(context)
            .map(IGeneratorContext::getCancelIndicator)
            .orElse(CancelIndicator.NullImpl);
    try {
      generate((MwtResource) resource, access, indicator::isCanceled);
    } catch (CancellationException cancelled) {
      cancellations.checkCanceled(indicator);
      throw cancelled;
    }
  }

  private void generate(
      MwtResource resource, IFileSystemAccess2 access, Cancellation cancellation) {
    EcoreUtil.resolveAll(resource);
    Checker checker =
        new Checker(MwtGlobalScopeProvider.modules(resource), analysis, cache, cancellation);
    Function<List<ParsedFile>, List<CheckedFile>> check =
        roots ->
            checker.modules().withImports(roots).stream()
                .map(file -> CheckedFile.of(file, checker))
                .toList();
    Predicate<ParsedFile> sound =
        file -> check.apply(List.of(file)).stream().allMatch(CheckedFile::valid);
    if (!sound.test(resource.file())) {
      return;
    }
    Set<Resource> earlier = generated.computeIfAbsent(access, key -> new HashSet<>());
    earlier.removeIf(other -> !Objects.equals(other.getResourceSet(), resource.getResourceSet()));
    earlier.add(resource);
    List<ParsedFile> roots =
        earlier.stream()
            .map(other -> ((MwtResource) other).file())
            .filter(sound)
            .sorted(Comparator.comparing(file -> file.source().name()))
            .toList();
    files(check.apply(roots), cancellation)
        .forEach((name, content) -> access.generateFile(name, content.asString()));
  }
}
