package org.mwt.engine.reduction.judging;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.picture.page.InstancePage;
import org.mwt.engine.reduction.Instance;
import org.mwt.engine.reduction.folder.Decoding;
import org.mwt.engine.reduction.folder.InstanceFolder;

/** An instance's own viewer, with the states and the breaches of a triangulation. */
public final class SolutionPage {
  /** The names of the components are the keys that the viewer reads. */
  private record Data(
      List<String> rows, List<Integer> breaches, List<Integer> violated, String summary) {}

  private SolutionPage() {}

  /**
   * Takes the layout from the folder's page. If that has none, an {@link InputException} says so.
   */
  public static Content of(Path folder, InstanceFolder instance, Decoding decoding)
      throws IOException {
    Path page = folder.resolve(Instance.PAGE);
    Optional<Content> layout =
        Files.isRegularFile(page)
            ? InstancePage.layoutIn(Files.readString(page))
            : Optional.empty();
    if (layout.isEmpty()) {
      throw new InputException(
          page.toString(),
          Code.INSTANCE,
          "the viewer is missing or damaged; build the instance again");
    }
    Data data =
        new Data(
            IntStream.range(0, instance.circuit().parts().size())
                .mapToObj(decoding::states)
                .toList(),
            decoding.breaches().stream().map(Decoding.Breach::part).distinct().toList(),
            decoding.violated().orElse(List.of()),
            "The weight %s is %s the threshold %s."
                .formatted(
                    instance.counted(decoding.weight()).toPlainString(),
                    instance.within(decoding.weight()) ? "within" : "above",
                    instance.manifest().threshold()));
    return InstancePage.of(layout.get(), Content.of(new Gson().toJson(data)));
  }
}
