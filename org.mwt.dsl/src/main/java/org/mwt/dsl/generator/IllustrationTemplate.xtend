package org.mwt.dsl.generator

import org.mwt.dsl.validation.DeclaredValue
import org.mwt.dsl.validation.TableText

import static extension org.mwt.engine.picture.page.Page.escape

/** What the report and the proof page share: a picture beside its table, and the words for reading them. */
class IllustrationTemplate {
  def static CharSequence gadget(IllustratedValue shown, CharSequence below) '''
    <div class="gadget" data-address="«shown.address().escape»"«IF !shown.firstRow().empty» data-first="«shown.firstRow().escape»"«ENDIF»>
    <div>
    «IF shown.drawn()»
      <figure«IF !shown.partNames().empty» data-parts="«shown.partNames().escape»"«ENDIF»>
      <div class="picture" role="group" aria-label="«shown.address().escape». Zoom with + and -, move with the arrow keys, name parts with n and p">«shown.picture()»</div>
      <div class="tools view"><output aria-live="polite"></output></div>
      </figure>
    «ENDIF»
    «IF shown.sheet().present»
      «val TableText sheet = shown.sheet().get»
      <div class="tools inputs" data-ports="«String.join(' ', sheet.ports()).escape»" data-measure="«IF sheet.ports().empty»margin«ELSE»relative cost«ENDIF»" data-undrawn="«shown.whyUndrawn().escape»"><output aria-live="polite"></output></div>
    «ENDIF»
    </div>
    <div class="numbers">
    <dl>
    «FOR DeclaredValue.Fact fact : shown.facts()»
      <div><dt>«fact.label().escape»</dt><dd>«fact.value().escape»</dd></div>
    «ENDFOR»
    </dl>
    «IF shown.sheet().present»
      «table(shown, shown.sheet().get)»
    «ENDIF»
    «below»
    </div>
    </div>
  '''

  def private static CharSequence table(IllustratedValue shown, TableText sheet) '''
    <div class="rows"><table>
    <thead><tr>«FOR String label : if (sheet.ports().size > 3) sheet.headings() else sheet.labels()»<th>«label.escape»</th>«ENDFOR»<th></th></tr></thead>
    <tbody>
    «FOR int index : 0 ..< sheet.rows().size»
      «val TableText.Row row = sheet.rows().get(index)»
      <tr class="«row.claim()»" data-row="«row.key().escape»"«shown.attributes(index)» tabindex="0">«FOR String cell : row.cells()»<td>«cell.escape»</td>«ENDFOR»<td class="claim">«row.claim()»</td></tr>
    «ENDFOR»
    </tbody>
    </table></div>
  '''

  def static CharSequence anchor(String id) '''<a class="anchor" href="#«id.escape»" aria-label="Link to this">#</a>'''

  def static CharSequence legend() '''
    <p class="on-screen faint">Pick a row, or switch a port, to see that optimal triangulation. Drag a picture to move it; zoom with its
    buttons, a pinch, or Ctrl and the wheel. Point at a part of an assembly, tap it, or press n, to name it.</p>
    <p class="legend"><span style="--key: var(--ink-boundary)">forced edge</span> <span style="--key: var(--ink-diagonal)">optimum</span>
    <span style="--key: var(--ink-left)">state L</span> <span style="--key: var(--ink-right)">state R</span>
    <span class="area" style="--key: var(--ink-terminal)">terminal triangle</span> <span style="--key: var(--ink-rival)">the rival triangulation</span>
    <span style="--key: var(--ink-fault)">fault</span></p>
  '''

  def static CharSequence explainW() '''
    <p>A minimum-weight triangulation (<dfn>MWT</dfn>) of some points has the least total length of edges. <dfn>W</dfn> is a small set of
    points around an isosceles triangle, the <dfn>terminal</dfn>. Every MWT holds one of the triangle's two long sides, and which
    one is the terminal's <dfn>state</dfn>, L or R: one bit. A <dfn>case</dfn> is a pair of edges that can close W, to v<sub>i</sub> on the right and
    v<sub>j</sub>′ on the left. Its <dfn>optimum</dfn> has a long side; the best triangulation <dfn>without</dfn> one is longer by the <dfn>margin</dfn>.</p>
  '''

  def static CharSequence explainColumns() '''
    <p>A <dfn>piece</dfn> is a tube of forced edges with a terminal at each <dfn>port</dfn>, and its table has a row for each choice of
    their states. <dfn>Multiplicity</dfn> counts the optimal triangulations of the tube, and <dfn>internal</dfn> is the length of their
    edges. The <dfn>reduced</dfn> cost takes a constant off for each terminal triangle that the piece covers, and adds it for each other one;
    between neighbours that cancels. The <dfn>relative</dfn> cost is the reduced one less the least in the table.</p>
  '''

  def static CharSequence explainBreach() '''
    <p>The <dfn>allowed</dfn> rows are the cheapest, and a row marked <dfn>cost</dfn> is a little dearer on purpose. Any other is a
    <dfn>breach</dfn>, such as a wire whose ends differ: it must cost so much that no optimum has one.</p>
  '''
}
