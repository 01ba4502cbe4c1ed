package org.mwt.dsl.workspace;

import com.google.common.base.Suppliers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.Language;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.AnalysisCache;
import org.mwt.dsl.validation.Checker;
import org.mwt.engine.Cancellation;

/**
 * A set of sources that can import each other and the built-in modules. Any thread may call any
 * method at any time: {@link #put} is cheap and never waits for a check, and a check sees the
 * sources as they were when it began. A cancelled check throws {@link CancellationException}.
 */
public final class Workspace {
  /** A source with the model that was last linked for it. Copies of a workspace share it. */
  private static final class Slot {
    private final SourceText source;
    private @Nullable ParsedFile latest;

    Slot(SourceText source) {
      this.source = source;
    }

    SourceText source() {
      return source;
    }

    synchronized ParsedFile file() {
      if (latest == null) {
        latest = ParsedFile.parse(source);
      }
      return latest;
    }

    synchronized void keep(ParsedFile linked) {
      latest = linked;
    }
  }

  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final AnalysisCache cache;

  /** The sources as they are now, linked on demand; null after a change. */
  private @Nullable Supplier<Modules> version;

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
    copy.version = version();
    return copy;
  }

  /** Adds a source, or replaces the one of its name. */
  public synchronized void put(SourceText source) {
    Slot old = slots.get(source.name());
    if (old == null
        || !old.source().text().equals(source.text())
        || old.source().tooLong() != source.tooLong()
        || !old.source().path().equals(source.path())) {
      slots.put(source.name(), new Slot(source));
      version = null;
    }
  }

  public synchronized void remove(String name) {
    if (slots.remove(name) != null) {
      version = null;
    }
  }

  public synchronized List<SourceText> sources() {
    return slots.values().stream().map(Slot::source).toList();
  }

  /** Returns the sources as they are now, parsed and linked. */
  public Modules modules() {
    return version().get();
  }

  private synchronized Supplier<Modules> version() {
    if (version == null) {
      List<Slot> now = List.copyOf(slots.values());
      version = Suppliers.memoize(() -> link(now));
    }
    return version;
  }

  private static Modules link(List<Slot> slots) {
    Modules modules = Modules.link(slots.stream().map(Slot::file).toList());
    for (int i = 0; i < slots.size(); i++) {
      slots.get(i).keep(modules.files().get(i));
    }
    return modules;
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
    return new Checker(modules, Language.service(Checker.Analysis.class), cache, cancellation);
  }
}
