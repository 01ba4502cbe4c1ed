package org.mwt.engine.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Contacts;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.proof.ClassicLibrary;
import org.mwt.engine.proof.ClassicRole;

/** What Check.java needs in order to prove a table, or a gap, anew. See docs/certificate.md. */
public final class Certificate {
  public static final String FILE = "certificate.json";
  public static final String CHECKER = "Check.java";
  private static final int FORMAT = 1;

  private final JsonObject json = new JsonObject();

  private Certificate(String kind) {
    json.addProperty("format", FORMAT);
    json.addProperty("kind", kind);
  }

  /**
   * Certifies the table of a valid piece or assembly.
   *
   * @throws LimitException if the checker would take too long
   */
  public static Certificate ofTable(Gadget gadget, Cancellation cancellation) {
    Inventory inventory = new Inventory(cancellation);
    inventory.addGadget(
        gadget.name(),
        gadget instanceof AssemblyAnalysis assembly ? assembly : alone(gadget, cancellation));
    Certificate certificate = new Certificate("table");
    certificate.json.addProperty("table", gadget.name());
    inventory.writeTo(certificate.json);
    return certificate;
  }

  /**
   * Certifies the gap of a library for which the proof holds, and which has a clause.
   *
   * @throws LimitException if the checker would take too long
   */
  public static Certificate ofProof(
      ClassicLibrary library, RootSum gap, Cancellation cancellation) {
    Inventory inventory = new Inventory(cancellation);
    JsonObject roles = new JsonObject();
    for (ClassicRole role : ClassicRole.values()) {
      roles.addProperty(role.pieceName(), inventory.addInOrderOfNames(library.piece(role)));
    }
    roles.addProperty("clause", "clause");
    PieceAnalysis wire = library.piece(ClassicRole.WIRE);
    for (ClassicRole role : ClassicRole.WIRES) {
      inventory.addWaysOut(alone(library.piece(role), cancellation), wire);
    }
    Contacts contacts = new Contacts();
    for (Assembly ring : library.loops()) {
      AssemblyAnalysis loop = AssemblyAnalysis.of(ring, contacts, cancellation);
      List<Placed> pieces = loop.layout().orElseThrow().pieces();
      String name =
          Stream.of(0, 2, 4, 6)
              .map(side -> inventory.name(pieces.get(side).piece()))
              .collect(Collectors.joining(" ", "loop ", ""));
      inventory.addGadget(name, loop);
      inventory.addWaysOut(loop, wire);
    }
    AssemblyAnalysis clause =
        alone(library.clause().orElseThrow().analysis().orElseThrow(), cancellation);
    inventory.addGadget("clause", clause);
    inventory.addWaysOut(clause, wire);
    Certificate certificate = new Certificate("proof");
    certificate.json.addProperty("gap", JsonForms.below(gap));
    certificate.json.add("roles", roles);
    inventory.writeTo(certificate.json);
    return certificate;
  }

  /** Returns the assembly of one part, whose columns are the part's ports and nothing else. */
  private static AssemblyAnalysis alone(Gadget gadget, Cancellation cancellation) {
    Part part = new Part(gadget.name(), AssemblyAnalysis.block(gadget), Pose.IDENTITY);
    List<Assembly.Column> ports =
        part.ports().stream()
            .map(port -> new Assembly.Column(port.name(), new Assembly.End(0, port)))
            .toList();
    return AssemblyAnalysis.of(
        new Assembly(gadget.name(), List.of(part), List.of(), ports, List.of(), Claims.NONE),
        cancellation);
  }

  /** Returns the certificate and its checker, by the names of their files. */
  public Map<String, Content> files() {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(FILE, Content.of(JsonForms.text(json)));
    files.put(
        CHECKER,
        out -> {
          try (InputStream source =
              requireNonNull(Certificate.class.getResourceAsStream(CHECKER))) {
            out.write(new String(source.readAllBytes(), UTF_8));
          }
        });
    return files;
  }
}
