package org.mwt.dsl.generator

import java.util.Arrays
import java.util.List
import org.mwt.dsl.source.LocatedFinding

import static org.mwt.dsl.generator.IllustrationTemplate.*

import static extension org.mwt.engine.picture.page.Page.escape

/** The body of the report. */
package class ReportTemplate {
  def static CharSequence body(List<GeneratedModule> modules, boolean besideProof) '''
    <nav aria-label="Contents"><details open><summary>Contents</summary>
    «FOR GeneratedModule module : modules»
      <a class="module" href="#module-«module.module().escape»">«module.module().escape»</a>
      «FOR GeneratedDeclaration each : module.declarations()»
        <a href="#«each.id().escape»">«each.entry().name().escape»</a>
      «ENDFOR»
    «ENDFOR»
    </details></nav>
    <main>
    <header>
    <h1>Gadgets for minimum-weight triangulation</h1>
    <p>Every claim below was checked in exact arithmetic, and every digit is correctly rounded.
    «IF besideProof»<a href="proof.html">The proof</a> stands on these gadgets.«ENDIF»</p>
    <details><summary>How to read the tables</summary>
    «explainW»«explainColumns»«explainBreach»
    </details>
    «legend»
    </header>
    «FOR GeneratedModule module : modules»
      <h2 id="module-«module.module().escape»">«module.module().escape»«anchor('module-' + module.module())»</h2>
      «paragraphs(module.doc())»
      «FOR GeneratedDeclaration each : module.declarations()»
        «section(each, besideProof)»
      «ENDFOR»
    «ENDFOR»
    </main>
  '''

  def private static CharSequence section(GeneratedDeclaration shown, boolean besideProof) '''
    <section id="«shown.id().escape»">
    <h3><span class="kind">«shown.entry().kind().escape»</span> «shown.entry().name().escape»«anchor(shown.id())»</h3>
    «paragraphs(shown.entry().doc())»
    «FOR LocatedFinding finding : shown.entry().problems()»
      <p class="warning">«finding.severity()»[«finding.code()»]: «finding.message().escape»</p>
    «ENDFOR»
    «gadget(shown.illustration(!besideProof), if (besideProof) '' else files(shown))»
    </section>
  '''

  def private static CharSequence files(GeneratedDeclaration shown) '''
    «IF !shown.files().empty»
      <div class="files">
      «FOR String file : shown.files().keySet»
        <div><a download="«file.substring(file.lastIndexOf("/") + 1).escape»" data-packed="«Downloads.packed(shown.files().get(file))»" href="«(shown.entry().module() + '/' + file).escape»">«file.escape»</a> <span class="faint">«Downloads.describe(file)»</span></div>
      «ENDFOR»
      </div>
    «ENDIF»
  '''

  def private static CharSequence paragraphs(String doc) '''
    «FOR String text : Arrays.asList(doc.split('\n\\s*\n')).filter[String part | !part.empty]»
      <p>«text.escape»</p>
    «ENDFOR»
  '''
}
