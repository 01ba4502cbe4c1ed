package org.mwt.dsl.instance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.check.Subject;
import org.mwt.engine.Cancellation;
import org.mwt.engine.file.Content;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.reduction.Blueprint;
import org.mwt.engine.reduction.Bounds;
import org.mwt.engine.reduction.Instance;
import org.mwt.engine.scene.Scene;

/** A checked instance. The generator writes its folder, as {@code mwt reduce} does. */
final class InstanceSubject implements Subject {
  /** Up to this size, a summary is worth triangulating the holes for. */
  private static final long MOST_POINTS_AT_ONCE = 20_000;

  private final Blueprint blueprint;
  private final String library;
  private final Function<String, Map<String, Content>> sources;
  private volatile @Nullable Instance instance;

  InstanceSubject(
      Blueprint blueprint, String library, Function<String, Map<String, Content>> sources) {
    this.blueprint = blueprint;
    this.library = library;
    this.sources = sources;
  }

  private synchronized Instance built(Cancellation cancellation) {
    Instance known = instance;
    if (known == null) {
      known = blueprint.build(cancellation, (stage, fraction) -> {});
      instance = known;
    }
    return known;
  }

  @Override
  public List<Fact> facts() {
    long points = blueprint.reduction().pointCount();
    List<Fact> facts = new ArrayList<>(List.of(new Fact("points", Decimals.grouped(points))));
    if (instance != null || points <= MOST_POINTS_AT_ONCE) {
      Bounds bounds = built(Cancellation.NEVER).bounds(Set.of());
      facts.add(new Fact("target", bounds.target().toPlainString()));
      facts.add(new Fact("threshold", bounds.threshold().toPlainString()));
    }
    facts.add(new Fact("gap", blueprint.gap().toPlainString()));
    return facts;
  }

  @Override
  public Optional<Scene> scene() {
    return Optional.of(blueprint.reduction().scene());
  }

  @Override
  public Optional<Stream<Point>> points() {
    return Optional.of(blueprint.reduction().points());
  }

  @Override
  public Map<String, Content> files(String name, Cancellation cancellation) {
    Map<String, Content> more = new LinkedHashMap<>(sources.apply(name));
    more.putAll(FormulaText.stages(blueprint.reduction().stages()));
    Map<String, Content> files = new LinkedHashMap<>();
    built(cancellation)
        .files(name, library, Set.of(), more)
        .forEach((file, content) -> files.put(name + "/" + file, content));
    return files;
  }
}
