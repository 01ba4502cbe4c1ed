package org.mwt.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.mwt.dsl.ide.Proposal;
import org.mwt.dsl.source.SourceText;

/** Proposals as the protocol has them. */
final class CompletionItems {
  private CompletionItems() {}

  /** Templates become snippets if the client has those, and plain text if not. */
  static List<CompletionItem> of(
      SourceText source, List<Proposal> proposals, ClientSupport support) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : proposals) {
      boolean snippet = support.snippets() && proposal.kind() == Proposal.Kind.TEMPLATE;
      CompletionItem item = new CompletionItem(proposal.label());
      item.setKind(support.known(kind(proposal.kind())));
      item.setDetail(proposal.detail());
      item.setDocumentation(proposal.doc());
      item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
      item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      item.setTextEdit(
          Either.forLeft(
              new org.eclipse.lsp4j.TextEdit(
                  Protocol.range(source, proposal.range()),
                  snippet ? numbered(proposal.text()) : proposal.plain())));
      items.add(item);
    }
    return items;
  }

  private static String numbered(String template) {
    AtomicInteger fields = new AtomicInteger();
    return Proposal.FIELD
        .matcher(template)
        .replaceAll(field -> "\\${" + fields.incrementAndGet() + ":$1}");
  }

  private static CompletionItemKind kind(Proposal.Kind kind) {
    return switch (kind) {
      case STATE -> CompletionItemKind.EnumMember;
      case PORT -> CompletionItemKind.Field;
      case PART -> CompletionItemKind.Variable;
      case DECLARATION -> CompletionItemKind.Class;
      case MODULE -> CompletionItemKind.Module;
      case KEYWORD -> CompletionItemKind.Keyword;
      case TEMPLATE -> CompletionItemKind.Snippet;
    };
  }
}
