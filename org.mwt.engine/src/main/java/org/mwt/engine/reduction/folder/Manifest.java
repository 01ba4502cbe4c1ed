package org.mwt.engine.reduction.folder;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.TextFile;
import org.mwt.engine.io.output.Checksum;

/**
 * The content of {@code instance.json}. It is written last, so a folder that has it is complete.
 * The names of the components are the keys of the file, and must stay.
 *
 * @param crossings absent in folders of the first release
 * @param scale the factor between the coordinates and those of the library
 * @param checksums CRC-32 of the files that encoding and decoding read, without carriage returns
 */
public record Manifest(
    int format,
    int points,
    @Nullable Long crossings,
    String target,
    String threshold,
    String gap,
    String spread,
    boolean roundedUp,
    String scale,
    String library,
    Map<String, String> checksums) {
  /** The latest format. Every format from 1 up to it is read. */
  private static final int FORMAT = 2;

  /** Weights are rounded to so many decimals. */
  public static final int DECIMALS = 9;

  public static final String FILE = "instance.json";
  public static final String POINTS = "points.txt";
  public static final String FRAME = "frame.txt";
  public static final String CIRCUIT = "circuit.json";

  private static final int MOST_BYTES = 1 << 20;
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,60}(\\.\\d{1,60})?");

  /** Returns the first format that can hold a formula. Gadgets as clauses came with 2. */
  public static int formatOf(Formula formula) {
    return formula.gadgets().isEmpty() ? 1 : 2;
  }

  /** Returns a number below which no triangulation weighs, with a digit off for the rounding. */
  public BigDecimal lowerBound(boolean unsatisfiable) {
    BigDecimal least =
        new BigDecimal(target).add(unsatisfiable ? new BigDecimal(gap) : BigDecimal.ZERO);
    BigDecimal bound = least.subtract(BigDecimal.ONE.scaleByPowerOfTen(-DECIMALS));
    return roundedUp ? bound.setScale(0, RoundingMode.CEILING) : bound;
  }

  /** Returns how far a weight lies above the target. */
  public BigDecimal excess(BigDecimal weight) {
    return weight.subtract(new BigDecimal(target));
  }

  public void write(Writer out) throws IOException {
    out.write(new GsonBuilder().setPrettyPrinting().create().toJson(this) + "\n");
  }

  /** Reads a folder's manifest. A fault in it is an {@link InputException}. */
  static Manifest read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      throw new java.nio.file.FileSystemException(
          folder.toString(),
          null,
          Files.isDirectory(folder)
              ? "there is no " + FILE + " in it, so mwt reduce has not completed an instance here"
              : "no such folder");
    }
    try {
      JsonElement json = JsonParser.parseString(TextFile.read(file, MOST_BYTES).text());
      int format = field(json, "format", file).getAsInt();
      if (format < 1 || format > FORMAT) {
        throw fault(
            file, "format " + format + " is unknown; this release reads formats 1 to " + FORMAT);
      }
      for (String name : List.of("points", "target", "threshold", "gap", "spread", "scale")) {
        if (!DECIMAL.matcher(field(json, name, file).getAsString()).matches()) {
          throw fault(file, name + " is not a decimal number");
        }
      }
      if (!field(json, "checksums", file).isJsonObject()) {
        throw fault(file, "checksums is not an object");
      }
      return new Gson().fromJson(json, Manifest.class);
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException damaged) {
      throw fault(file, "this is not the JSON that mwt reduce writes; build the instance again");
    }
  }

  private static JsonElement field(JsonElement json, String name, Path file) {
    JsonElement value = json.getAsJsonObject().get(name);
    if (value == null) {
      throw fault(file, name + " is missing");
    }
    return value;
  }

  /** Returns a file of the folder, if it is as it was written. */
  Path intact(Path folder, String name) throws IOException {
    Path file = folder.resolve(name);
    if (!Checksum.of(file).equals(checksums.get(name))) {
      throw fault(
          file, "the file was changed or cut off since it was written; build the instance again");
    }
    return file;
  }

  private static InputException fault(Path file, String reason) {
    return new InputException(file.toString(), Code.INSTANCE, reason);
  }
}
