package org.mwt.engine.io.output;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.file.Content;

/**
 * A kind of generated folder. Its index file ends with the list of the folder's files, by relative
 * path and with their checksums. So the folder itself says what is mwt's, wherever it is copied.
 */
public enum FolderKind {
  BUILD("index.html", "", "<!-- mwt wrote these files: ", " -->\n"),
  PROOF("proof.html", "", "<!-- mwt wrote these files: ", " -->\n"),
  CERTIFICATE("certificate.json", "\n}\n", ",\n  \"files\": ", "\n}\n"),
  INSTANCE("instance.json", "\n}\n", ",\n  \"files\": ", "\n}\n");

  /** No index that mwt writes is longer. */
  private static final long MOST_BYTES = 1 << 30;

  private final String index;
  private final String ending;
  private final String opening;
  private final String closing;

  /** The list stands between opening and closing, and these take the place of the ending. */
  FolderKind(String index, String ending, String opening, String closing) {
    this.index = index;
    this.ending = ending;
    this.opening = opening;
    this.closing = closing;
  }

  /** Returns the name of the file that lists the others. */
  public String index() {
    return index;
  }

  /** Returns the same files, with the index last and the list in it. */
  public Map<String, Content> listed(Map<String, Content> files) {
    return listed(files, Map.of());
  }

  /** Lists further files too, which are in the folder already, by their checksums. */
  Map<String, Content> listed(Map<String, Content> files, Map<String, String> further) {
    Content given = Objects.requireNonNull(files.get(index), index);
    Map<String, Summed> others = new LinkedHashMap<>();
    files.forEach((name, content) -> others.put(name, new Summed(content)));
    others.remove(index);
    Map<String, Content> all = new LinkedHashMap<>(others);
    all.put(index, new Index(this, given instanceof Index old ? old.body : given, others, further));
    return all;
  }

  /** Returns the files that mwt wrote as a folder of this kind, changed since or not. */
  public List<Path> files(Path folder) throws IOException {
    return checksums(folder).keySet().stream().map(folder::resolve).toList();
  }

  /** Returns the checksum that each of mwt's files in a folder has unless it was changed. */
  Map<String, String> checksums(Path folder) throws IOException {
    Path file = folder.resolve(index);
    if (!Files.isRegularFile(file) || !Files.isReadable(file) || Files.size(file) > MOST_BYTES) {
      return Map.of();
    }
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\r", "");
    Optional<Map<String, String>> list = list(text);
    Map<String, String> sums =
        list.isPresent() ? list.get() : UnlistedFolder.checksums(this, folder, text);
    sums.keySet().removeIf(name -> !isWithin(name));
    return sums;
  }

  private Optional<Map<String, String>> list(String text) throws IOException {
    int start = text.lastIndexOf(opening + "{");
    int end = start < 0 ? -1 : text.indexOf('}', start) + 1;
    if (end <= 0) {
      return Optional.empty();
    }
    Map<String, String> sums = new TreeMap<>();
    try {
      JsonParser.parseString(text.substring(start + opening.length(), end))
          .getAsJsonObject()
          .asMap()
          .forEach((name, sum) -> sums.put(name, sum.getAsString()));
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException other) {
      return Optional.empty();
    }
    String ofBody = sums.get(index);
    if (ofBody == null) {
      return Optional.empty();
    }
    if (text.substring(end).equals(closing)
        && ofBody.equals(Checksum.of(Content.of(text.substring(0, start) + ending)))) {
      sums.put(index, Checksum.of(Content.of(text)));
    }
    return Optional.of(sums);
  }

  private static boolean isWithin(String name) {
    return !name.matches("(?s).*[\\\\:\\p{Cntrl}].*")
        && List.of(name.split("/", -1)).stream().noneMatch(step -> step.matches("\\.{0,2}"));
  }

  /** Content that keeps its checksum when it is written, and so is made only once. */
  private static final class Summed implements Content {
    private final Content content;
    private @Nullable String sum;

    Summed(Content content) {
      this.content = content;
    }

    @Override
    public void writeTo(Writer out) throws IOException {
      sum = Checksum.whileWriting(content, out);
    }

    String checksum() throws IOException {
      return sum == null ? Checksum.of(content) : sum;
    }
  }

  private record Index(
      FolderKind kind, Content body, Map<String, Summed> others, Map<String, String> further)
      implements Content {
    @Override
    public void writeTo(Writer out) throws IOException {
      String text = body.asString();
      if (!text.endsWith(kind.ending)) {
        throw new IllegalArgumentException(kind.index + " does not end as its kind does");
      }
      Map<String, String> sums = new TreeMap<>(further);
      for (Map.Entry<String, Summed> file : others.entrySet()) {
        sums.put(file.getKey(), file.getValue().checksum());
      }
      sums.put(kind.index, Checksum.of(Content.of(text)));
      String list = new GsonBuilder().setPrettyPrinting().create().toJson(sums);
      out.write(text, 0, text.length() - kind.ending.length());
      out.write(kind.opening + list.replace("\n", "\n  ") + kind.closing);
    }
  }
}
