package org.mwt.dsl.proof

import java.util.List
import java.util.Map
import org.mwt.engine.number.RootSum
import org.mwt.engine.proof.Lemma
import org.mwt.engine.proof.LemmaGadgets
import org.mwt.engine.proof.Proof

import static org.mwt.dsl.generator.IllustrationTemplate.*

import static extension org.mwt.engine.picture.page.Page.escape

/** The body of the illustrated proof. */
package class ProofPage {
  def static CharSequence body(Proof proof, List<IllustratedStep> steps, LemmaGadgets gadgets, boolean certified) '''
    <nav aria-label="Contents"><details open><summary>Contents</summary>
    «FOR IllustratedStep step : steps»
      <a href="#«step.lemma().id()»">«step.number()». «step.lemma().title().escape»</a>
    «ENDFOR»
    «IF !proof.roles().empty»<a href="#roles">Roles</a>«ENDIF»
    <a class="module" href="report.html">The report</a>
    </details></nav>
    <main>
    <header>
    <h1>«ProofTemplates.TITLE»</h1>
    <p>«ProofTemplates.METHOD»</p>
    <p class="«IF proof.holds()»holds«ELSE»fails«ENDIF»">«proof.conclusion().escape»</p>
    «IF certified»
      <p>You need not trust this page. Save the <a download href="certificate.json">certificate</a> and its
      <a download href="Check.java">checker</a>, and run <code>java Check.java certificate.json</code>.</p>
    «ENDIF»
    <p>The <a href="report.html">report</a> has all gadgets, and <a download href="proof.tex">proof.tex</a> these steps for LaTeX.</p>
    «legend»
    </header>
    «FOR IllustratedStep step : steps»
      «section(step, gadgets)»
    «ENDFOR»
    «IF !proof.roles().empty»
      <section id="roles">
      <h2>Roles«anchor('roles')»</h2>
      <table class="words">
      <thead><tr><th>Role</th><th>Filled by</th></tr></thead>
      <tbody>
      «FOR String role : proof.roles().keySet()»
        «val String name = proof.roles().get(role).escape»
        <tr><td>«role.escape»</td><td><a href="report.html#«name»">«name»</a></td></tr>
      «ENDFOR»
      </tbody>
      </table>
      </section>
    «ENDIF»
    </main>
  '''

  def private static CharSequence section(IllustratedStep step, LemmaGadgets gadgets) '''
    «val Lemma lemma = step.lemma()»
    «val boolean reached = lemma.verdict() != Lemma.Verdict.NOT_REACHED»
    <section id="«lemma.id()»">
    <h2>«step.number()». «lemma.title().escape» <span class="kind">«lemma.source()»:</span>
    <span class="«lemma.verdict().toString().replace(' ', '-')»">«lemma.verdict()»</span>«anchor(lemma.id())»</h2>
    <p><strong>«lemma.statement().escape»</strong></p>
    «explanation(lemma.id())»
    <div class="figures">
    «IF !lemma.computed().empty»<div><span class="faint">Computed:</span> «String.join('; ', lemma.computed()).escape»</div>«ENDIF»
    <div class="faint">The paper: «String.join('; ', lemma.paper()).escape»</div>
    </div>
    «IF !lemma.failure().empty»<p class="fails">«lemma.failure().escape»</p>«ENDIF»
    «IF reached && lemma.id() == 'clause-cost'»«withoutEntries(gadgets.clauseWithoutEntries())»«ENDIF»
    «IF reached && lemma.id() == 'gap'»«withEntries(gadgets.clauseWithEntries())»«ENDIF»
    «FOR IllustratedStep.Shown shown : step.shown()»
      <h3>«shown.title().escape»«anchor(lemma.id())»</h3>
      «gadget(shown.illustration(), '''«IF !shown.declaration().empty»<p><a href="report.html#«shown.declaration().escape»">«shown.declaration().escape» in the report</a></p>«ENDIF»''')»
    «ENDFOR»
    </section>
  '''

  def private static CharSequence explanation(String step) {
    switch step {
      case 'w': explainW
      case 'basic-properties': '''«explainColumns»«explainBreach»'''
      case 'boundary': '''
        <p>An edge is in the <dfn>β-skeleton</dfn> if the two circles through its ends, with a diameter of β times its length, hold no
        point. So the boundaries are there in every MWT, and each tube is triangulated by itself.</p>
      '''
      case 'breach': '''
        <p>A <dfn>connection</dfn> is a thick wire with a thin branch, which prefers the opposite state: c leads it out, and its mirror
        image cPrime leads it in; c0 has none. <dfn>δ1</dfn> and <dfn>δ2</dfn> are what c costs more if its branch is the same as its wire, in L and in R.
        <dfn>δ3</dfn> is the cheapest breach of any piece. <dfn>ε1</dfn> and <dfn>ε2</dfn> are the tiny differences between the two allowed rows of the
        thickening and of c; each cancels against its mirror image.</p>
      '''
      case 'wire': '<p>So a wire carries one bit at no cost. The extended wire is a little longer than three wires, which lets a route meet any port.</p>'
      case 'bit-loop': '<p>A ring can only change its state twice, and two breaches cost more than all its branches could gain.</p>'
      case 'link': '<p>The first two ports are those of c, and the last two those of cPrime. A link copies one loop’s state to another.</p>'
      case 'clause-states': '''
        <p>A clause has three <dfn>pairs</dfn>, each of two loops that are linked twice. A pair has three outer connections: at <dfn>ENTRY</dfn>
        its variable comes in, and <dfn>DOWN</dfn> is linked to <dfn>UP</dfn> of the next pair, around the clause.</p>
      '''
      case 'clause-cost': '<p><dfn>δ4</dfn> is how much more the next best states of the pairs cost than the best.</p>'
      case 'variable': '<p>Each exit leads through a link to the ENTRY of a clause.</p>'
      default: '<p>The <dfn>gap</dfn> is the least that a violated clause or an inconsistent variable costs.</p>'
    }
  }

  def private static CharSequence withoutEntries(Map<String, RootSum> costs) '''
    <h3>The clause without its ENTRY connections«anchor('without-entries')»</h3>
    <p>These are the states of the <em>pairs</em>. The table beside the picture is by the states of the ENTRY <em>branches</em>, which prefer the opposite,
    and it counts the connections too. <a href="#with-entries">Step 11</a> shows how one gives the other.</p>
    <table id="without-entries">
    <thead><tr><th>pairs</th><th>cost</th></tr></thead>
    <tbody>
    «FOR String pairs : costs.keySet()»
      <tr><td>«pairs»</td><td>«costs.get(pairs)»</td></tr>
    «ENDFOR»
    </tbody>
    </table>
  '''

  def private static CharSequence withEntries(List<LemmaGadgets.EntryRow> rows) '''
    <h3>From step 9 to the table of the clause«anchor('with-entries')»</h3>
    <p>For given branches the pairs take the states that cost least in all: <a href="#without-entries">step 9’s cost</a>, plus δ1 or δ2 for each ENTRY
    whose branch is the same as its pair. Less the least such sum, that is the relative cost in the clause’s table.</p>
    <table id="with-entries">
    <thead><tr><th>ENTRY branches</th><th>best pairs</th><th>step 9</th><th>connections</th><th>relative</th></tr></thead>
    <tbody>
    «FOR LemmaGadgets.EntryRow row : rows»
      <tr><td>«row.branches()»</td><td>«row.pairs()»</td><td>«row.without()»</td><td>«row.connections()»</td><td>«row.relative()»</td></tr>
    «ENDFOR»
    </tbody>
    </table>
  '''
}
