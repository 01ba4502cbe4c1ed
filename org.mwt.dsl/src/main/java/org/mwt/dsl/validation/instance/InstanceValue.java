package org.mwt.dsl.validation.instance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.reduction.Bounds;
import org.mwt.engine.reduction.CheckedLayout;
import org.mwt.engine.reduction.Instance;

/** A checked instance. The generator writes its folder, as {@code mwt reduce} does. */
final class InstanceValue implements DeclaredValue {
  /** Up to this size, a summary is worth triangulating the holes for. */
  private static final long MOST_POINTS_AT_ONCE = 20_000;

  private final CheckedLayout layout;
  private final String library;
  private final Set<Instance.Extra> extras;
  private final Function<String, Map<String, Content>> sources;
  private volatile @Nullable Instance instance;

  InstanceValue(
      CheckedLayout layout,
      String library,
      Set<Instance.Extra> extras,
      Function<String, Map<String, Content>> sources) {
    this.layout = layout;
    this.library = library;
    this.extras = extras;
    this.sources = sources;
  }

  synchronized Instance built(Cancellation cancellation) {
    Instance known = instance;
    if (known == null) {
      known = layout.build(cancellation, (stage, fraction) -> {});
      instance = known;
    }
    return known;
  }

  @Override
  public List<Fact> facts() {
    long points = layout.reduction().pointCount();
    List<Fact> facts = new ArrayList<>(List.of(new Fact("points", Decimals.grouped(points))));
    if (instance != null || points <= MOST_POINTS_AT_ONCE) {
      Bounds bounds = built(Cancellation.NEVER).bounds(extras);
      facts.add(new Fact("target", bounds.target().toPlainString()));
      facts.add(new Fact("threshold", bounds.threshold().toPlainString()));
    }
    facts.add(new Fact("gap", layout.gap().toPlainString()));
    return facts;
  }

  @Override
  public Optional<Scene> scene() {
    return Optional.of(layout.reduction().scene());
  }

  @Override
  public Optional<Stream<Point>> points() {
    return Optional.of(layout.reduction().points());
  }

  @Override
  public Map<String, Content> files(String name, Cancellation cancellation) {
    Map<String, Content> more = new LinkedHashMap<>(sources.apply(name));
    more.putAll(FormulaText.stages(layout.reduction().stages()));
    Map<String, Content> files = new LinkedHashMap<>();
    built(cancellation)
        .files(name, library, extras, more)
        .forEach((file, content) -> files.put(name + "/" + file, content));
    return files;
  }
}
