package org.mwt.dsl.formatting2;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.serializer.sequencer.HiddenTokenSequencer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each comment with its word when a changed model is saved: one at the end of a line with the
 * word before it, any other with the word after it. Xtext's own sequencer repeats or moves the
 * comments around a new element.
 */
public final class CommentSequencer extends HiddenTokenSequencer {
  /** The leaves of each text that the model's words come from, by their offsets. */
  private final Map<INode, NavigableMap<Integer, ILeafNode>> leaves = new HashMap<>();

  private final Deque<EObject> entered = new ArrayDeque<>();

  @Override
  public boolean enterAssignedParserRuleCall(
      RuleCall call, EObject child, @Nullable ICompositeNode node) {
    entered.push(child);
    return super.enterAssignedParserRuleCall(call, child, node);
  }

  @Override
  public void leaveAssignedParserRuleCall(RuleCall call, EObject child) {
    entered.pop();
    super.leaveAssignedParserRuleCall(call, child);
  }

  /** Xtext offers a new element the keywords of its neighbours, and with them their comments. */
  @Override
  public void acceptUnassignedKeyword(Keyword keyword, String token, @Nullable ILeafNode node) {
    boolean own =
        node != null && (entered.isEmpty() || entered.peek().equals(node.getSemanticElement()));
    super.acceptUnassignedKeyword(keyword, token, own ? node : null);
  }

  /** Null means that the formatter is to fill the gap. */
  @Override
  protected @Nullable List<INode> getHiddenNodesBetween(@Nullable INode from, @Nullable INode to) {
    boolean start = !(from instanceof ILeafNode);
    INode next =
        to == null ? null : Iterables.find(to.getLeafNodes(), leaf -> !leaf.isHidden(), null);
    List<INode> before = next == null ? List.of() : hidden(next, false);
    if (next != null) {
      int gap = before.isEmpty() ? next.getTotalOffset() : before.get(0).getTotalOffset();
      if (start ? gap == 0 : gap == requireNonNull(from).getTotalEndOffset()) {
        return before;
      }
    }
    List<INode> kept = joined(start ? List.of() : hidden(requireNonNull(from), true), before);
    return kept.stream().anyMatch(tokenUtil::isCommentNode) ? kept : null;
  }

  @Override
  protected List<INode> getRemainingHiddenNodesInContainer(@Nullable INode from, INode root) {
    // This is called at the end of every element.
    if (!entered.isEmpty()) {
      return List.of();
    }
    List<INode> last = Lists.reverse(leading(leavesOf(root).descendingMap().values()));
    List<INode> after = from instanceof ILeafNode ? hidden(from, true) : List.of();
    return after.equals(last) ? last : joined(after, last);
  }

  /** Returns the rest of the line from one gap, and the lines after the first from another. */
  private List<INode> joined(List<INode> after, List<INode> before) {
    List<INode> kept = new ArrayList<>(after.subList(0, lineEnd(after)));
    List<INode> lines = before.subList(lineEnd(before), before.size());
    if (kept.stream().noneMatch(tokenUtil::isCommentNode)) {
      kept.clear();
    } else if (lines.isEmpty() && kept.size() < after.size()) {
      kept.add(after.get(kept.size()));
    }
    kept.addAll(lines);
    return kept;
  }

  private int lineEnd(List<INode> gap) {
    return (int)
        gap.stream()
            .takeWhile(
                node ->
                    tokenUtil.isCommentNode(node)
                        || !CharMatcher.anyOf("\r\n").matchesAnyOf(node.getText()))
            .count();
  }

  /** Returns the white space and comments next to a word, in the order of the text. */
  private List<INode> hidden(INode word, boolean after) {
    NavigableMap<Integer, ILeafNode> all = leavesOf(word);
    return after
        ? leading(all.tailMap(word.getTotalOffset(), false).values())
        : Lists.reverse(
            leading(all.headMap(word.getTotalOffset(), false).descendingMap().values()));
  }

  private static List<INode> leading(Iterable<ILeafNode> leaves) {
    List<INode> found = new ArrayList<>();
    for (ILeafNode leaf : leaves) {
      if (!leaf.isHidden()) {
        break;
      }
      found.add(leaf);
    }
    return found;
  }

  private NavigableMap<Integer, ILeafNode> leavesOf(INode node) {
    return leaves.computeIfAbsent(
        node.getRootNode(),
        root -> {
          NavigableMap<Integer, ILeafNode> all = new TreeMap<>();
          root.getLeafNodes().forEach(leaf -> all.put(leaf.getTotalOffset(), leaf));
          return all;
        });
  }
}
