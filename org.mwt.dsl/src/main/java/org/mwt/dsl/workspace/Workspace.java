package org.mwt.dsl.workspace;

import com.google.common.base.Suppliers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.AnalysisCache;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.Validator;
import org.mwt.engine.Cancellation;

/**
 * A set of sources that can import each other and the built-in modules. Any thread may call any
 * method at any time: {@link #put} is cheap and never waits for a check, and a check sees the
 * sources as they were when it began. A cancelled check throws {@link CancellationException}.
 */
public final class Workspace {
  private record Slot(SourceText source, Supplier<ParsedFile> parsed) {}

  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final AnalysisCache cache;

  public Workspace() {
    this(new AnalysisCache());
  }

  private Workspace(AnalysisCache cache) {
    this.cache = cache;
  }

  /** Returns a workspace with the same sources and analyses, in which to try a change. */
  public synchronized Workspace copy() {
    Workspace copy = new Workspace(cache);
    copy.slots.putAll(slots);
    return copy;
  }

  /** Adds a source, or replaces the one of its name. */
  public synchronized void put(SourceText source) {
    Slot old = slots.get(source.name());
    if (old == null
        || !old.source().text().equals(source.text())
        || old.source().tooLong() != source.tooLong()
        || !old.source().path().equals(source.path())) {
      slots.put(source.name(), new Slot(source, Suppliers.memoize(() -> ParsedFile.parse(source))));
    }
  }

  public synchronized void remove(String name) {
    slots.remove(name);
  }

  public synchronized List<SourceText> sources() {
    return slots.values().stream().map(Slot::source).toList();
  }

  /** Returns the sources as they are now, parsed. */
  public Modules modules() {
    List<Slot> now;
    synchronized (this) {
      now = List.copyOf(slots.values());
    }
    return new Modules(now.stream().map(slot -> slot.parsed().get()).toList());
  }

  /** Checks a source, or a built-in one, by its name. */
  public CheckedFile check(String name, Cancellation cancellation) {
    Modules modules = modules();
    return check(
            modules,
            List.of(
                modules
                    .source(name)
                    .orElseThrow(() -> new IllegalArgumentException("no source " + name))),
            cancellation)
        .get(0);
  }

  /** Checks some files of a set of modules. */
  public List<CheckedFile> check(
      Modules modules, List<ParsedFile> files, Cancellation cancellation) {
    Checker checker = checker(modules, cancellation);
    return files.stream().map(file -> CheckedFile.of(file, checker)).toList();
  }

  /** Returns a checker, to check single declarations and only what they need. */
  public Checker checker(Modules modules, Cancellation cancellation) {
    return checker(modules, UnaryOperator.identity(), cancellation);
  }

  /** Returns a checker that reaches the validators through a wrapper. */
  public Checker checker(
      Modules modules, UnaryOperator<Validator> wrapper, Cancellation cancellation) {
    return new Checker(modules, wrapper.apply(Validators::check), cache, cancellation);
  }
}
