package org.mwt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.batch.NamedDeclaration;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.engine.Cancellation;
import org.mwt.engine.certificate.Certificate;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.output.FolderKind;
import org.mwt.engine.io.output.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt certify}. */
@Command(
    name = "certify",
    description = {
      "Writes a certificate of a cost table, and a checker that needs only a JDK.",
      "If the gadget has an error, it writes nothing, with exit code 1."
    },
    footer = {
      "",
      "Examples:",
      "  mwt certify mwt.compact crossing -o crossing",
      "  java crossing/Check.java crossing/certificate.json"
    })
final class CertifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Inputs inputs;
  @Mixin private ForceOption force;

  @Parameters(index = "0", paramLabel = "PATH", description = "A file, or a module's name.")
  private String file;

  @Parameters(index = "1", paramLabel = "NAME", description = "A piece or assembly in it.")
  private String name;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for certificate.json and Check.java.")
  private Path folder;

  @Override
  public Integer call() throws IOException {
    Output.checkFolder(folder);
    LoadedFiles loaded = inputs.read(List.of(file));
    NamedDeclaration named = NamedDeclaration.check(loaded, file, name);
    FindingPrinter problems = new FindingPrinter(named.findings());
    problems.print(spec.commandLine().getErr());
    if (problems.errors() > 0) {
      return Exit.FAULT;
    }
    Gadget gadget =
        named
            .entry()
            .flatMap(CheckedDeclaration::subject)
            .flatMap(DeclaredValue::gadget)
            .orElseThrow(
                () ->
                    new InputException(
                        file,
                        Code.UNRESOLVED,
                        name + " is no piece, and no assembly with all its arguments"));
    Certificate certificate = Certificate.ofTable(gadget, Cancellation.NEVER);
    Output output = force.output().reads(loaded.paths());
    Streams.warn(
        spec,
        output.folder(folder, FolderKind.CERTIFICATE, certificate.files()).write().warnings());
    spec.commandLine()
        .getOut()
        .println(
            "To check the table of "
                + name
                + ": java "
                + folder.resolve(Certificate.CHECKER)
                + " "
                + folder.resolve(Certificate.FILE));
    return Exit.OK;
  }
}
