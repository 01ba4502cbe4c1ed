package org.mwt.dsl.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.resource.XtextSyntaxDiagnostic;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.xtext.model.ModelFactory;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.engine.io.file.TextFile;

/**
 * A .mwt file in EMF. It reads every encoding that the command line does, screens the text before
 * the parser sees it, and has the parser's errors as {@code mwt check} words them.
 */
public final class MwtResource extends LazyLinkingResource {
  private TextFile stored = new TextFile("", UTF_8, false);
  private @Nullable SourceText source;
  private SyntaxErrors syntax = SyntaxErrors.NONE;

  /** The file as it was parsed. */
  private @Nullable ParsedFile parsed;

  private boolean shared;
  private volatile boolean linked;

  public MwtResource() {
    // The text is made before the file is opened, so that a failure leaves the file as it was.
    defaultSaveOptions =
        Map.of(OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER);
  }

  /** Loads a source for a workspace, where it is in no resource set and never changes. */
  ParsedFile loadShared(SourceText text) {
    shared = true;
    setCache(IResourceScopeCache.NullImpl.INSTANCE);
    setURI(
        text.path()
            .map(path -> URI.createFileURI(path.toAbsolutePath().toString()))
            .orElseGet(
                () ->
                    URI.createURI(
                        "mwt:/" + URI.encodeOpaquePart(text.name(), false).replace("?", "%3F"))));
    setLoaded(true);
    parse(text);
    return file();
  }

  /** Resolves all cross-references, once and for all. */
  public void link() {
    linked = true;
    resolveLazyCrossReferences(CancelIndicator.NullImpl);
    clearLazyProxyInformation();
  }

  public boolean isLinked() {
    return linked;
  }

  /** Returns the module as it is now. */
  public ParsedFile file() {
    if (shared) {
      return requireNonNull(parsed);
    }
    // Any change to the model clears the cache.
    List<ParsedFile> current = getCache().get(ParsedFile.class, this, ArrayList::new);
    if (current.isEmpty()) {
      ModuleFile model =
          !getContents().isEmpty() && getContents().get(0) instanceof ModuleFile root
              ? root
              : ModelFactory.eINSTANCE.createModuleFile();
      if (source == null) {
        source = source("");
      }
      current.add(new ParsedFile(this, source, model, syntax, true));
      if (model.eResource() != null) {
        current.get(0).findGaps();
      }
    }
    return current.get(0);
  }

  private SourceText source(String text) {
    URI place =
        getResourceSet() == null
            ? getURI()
            : getResourceSet().getURIConverter().normalize(getURI());
    return place.isFile()
        ? SourceText.of(place.toFileString(), text, Path.of(place.toFileString()))
        : SourceText.of(place.toString(), text);
  }

  @Override
  protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
    if (in instanceof LazyStringInputStream text) {
      stored = new TextFile(text.getString(), stored.charset(), stored.marked());
    } else {
      byte[] bytes = in.readNBytes(SourceText.LIMIT + 1);
      stored =
          bytes.length > SourceText.LIMIT
              ? new TextFile(new String(bytes, ISO_8859_1), UTF_8, false)
              : TextFile.decode(bytes);
    }
    parse(source(stored.text()));
    if (options != null && Boolean.TRUE.equals(options.get(OPTION_RESOLVE_ALL))) {
      EcoreUtil.resolveAll(this);
    }
  }

  /** The whole text is screened and parsed anew. */
  @Override
  public void update(int offset, int length, String text) {
    try {
      reparse(
          TextEdit.apply(stored.text(), List.of(new TextEdit(new Range(offset, length), text))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void parse(SourceText text) {
    source = text;
    syntax = SyntaxErrors.NONE;
    Optional<LocatedFinding> fault = Screening.firstFault(text);
    IParseResult result = getParser().parse(new StringReader(Screening.safePart(text, fault)));
    updateInternalState(getParseResult(), result);
    if (getContents().isEmpty()) {
      getContents().add(ModelFactory.eINSTANCE.createModuleFile());
    }
    ModuleFile model = (ModuleFile) getContents().get(0);
    know(new ParsedFile(this, text, model, syntax, false));
    syntax = new SyntaxErrors(text, model, result, fault);
    know(new ParsedFile(this, text, model, syntax, false));
    addSyntaxErrors();
  }

  private void know(ParsedFile file) {
    parsed = file;
    List<ParsedFile> current = getCache().get(ParsedFile.class, this, ArrayList::new);
    current.clear();
    current.add(file);
  }

  @Override
  protected void addSyntaxErrors() {
    syntax
        .all()
        .forEach(
            error -> getErrors().add(new SyntaxDiagnostic(getParseResult().getRootNode(), error)));
  }

  /**
   * Writes in the encoding that was read. The parser skips text after an error, so then it refuses.
   */
  @Override
  public void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
    ParsedFile file = file();
    Optional<LocatedFinding> fault =
        Stream.concat(file.syntaxErrors().stream(), file.gaps().stream()).findFirst();
    SaveOptions asked = SaveOptions.getOptions(options);
    if (file.equals(parsed) && (fault.isPresent() || !asked.isFormatting())) {
      out.write(stored.encode(stored.text()));
    } else if (fault.isPresent()) {
      throw new IOException("the model cannot be saved: " + fault.get());
    } else {
      out.write(stored.encode(getSerializer().serialize(file.model(), asked)));
    }
  }

  /** A syntax error in EMF's list of errors. */
  private static final class SyntaxDiagnostic extends XtextSyntaxDiagnostic {
    private final LocatedFinding error;

    SyntaxDiagnostic(INode root, LocatedFinding error) {
      super(root);
      this.error = error;
    }

    @Override
    public String getCode() {
      return error.code().toString();
    }

    @Override
    public String[] getData() {
      return new String[0];
    }

    @Override
    public String getMessage() {
      return error.message();
    }

    @Override
    public int getOffset() {
      return error.location().range().offset();
    }

    @Override
    public int getLength() {
      return error.location().range().length();
    }

    @Override
    public int getLine() {
      return error.location().line();
    }

    @Override
    public int getColumn() {
      return error.location().column();
    }

    @Override
    public int getLineEnd() {
      return error.location().endLine();
    }

    @Override
    public int getColumnEnd() {
      return error.location().endColumn();
    }
  }
}
