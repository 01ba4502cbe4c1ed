package org.mwt.dsl.validation;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.inject.Singleton;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Keeps recent analyses by the content of what they analyse. Threads may share it. */
@Singleton
public final class AnalysisCache {
  /** In points times rows, of which each takes some 200 bytes. */
  private static final int CAPACITY = 120_000;

  private record Key(Object content, Class<?> type) {}

  private record Kept(Object value, int weight) {}

  private final Cache<Key, Kept> kept =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(CAPACITY)
          .<Key, Kept>weigher((key, value) -> value.weight())
          .build();

  /** Returns the analysis of some content, which is compared by {@code equals}. */
  public <T> T get(Object content, Class<T> type, Supplier<T> analysis, ToLongFunction<T> weight) {
    Key key = new Key(content, type);
    Kept found = kept.getIfPresent(key);
    if (found != null) {
      return type.cast(found.value());
    }
    T value = analysis.get();
    // One large analysis must not push out all the others.
    kept.put(
        key,
        new Kept(value, (int) Math.max(50, Math.min(CAPACITY / 4, weight.applyAsLong(value)))));
    return value;
  }
}
