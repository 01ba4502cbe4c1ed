package org.mwt.dsl.proof

import com.google.common.html.HtmlEscapers
import java.util.List
import org.mwt.engine.io.file.Tex
import org.mwt.engine.proof.Lemma
import org.mwt.engine.proof.Proof

/** A proof as text, HTML and TeX. */
package class ProofTemplates {
  static val TITLE = 'Minimum-weight triangulation is NP-hard'
  static val METHOD = 'The proof of Mulzer and Rote, replayed in exact arithmetic. Costs are relative reduced costs, ' +
    'and every digit is correctly rounded. The figures of the paper are those of its own pieces.'

  def static CharSequence text(Proof proof) '''
    «IF !proof.roles().empty»
      Roles
          «FOR String role : proof.roles().keySet()»
            «String.format('%-15s', role)»«proof.roles().get(role)»
          «ENDFOR»

    «ENDIF»
    «FOR Lemma lemma : proof.lemmas()»
      «number(proof, lemma)». «lemma.title()» («lemma.source()»): «lemma.verdict()»
          «lemma.statement()»
          «IF !lemma.computed().empty»
            computed: «String.join('; ', lemma.computed())»
          «ENDIF»
          paper:    «String.join('; ', lemma.paper())»
          «IF !lemma.failure().empty»
            fails:    «lemma.failure()»
          «ENDIF»
    «ENDFOR»

    «proof.conclusion()»
  '''

  def static CharSequence html(Proof proof) '''
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,">
    <title>«TITLE»: the proof for «escape(proof.library())»</title>
    <style>
    body { font: 16px/1.45 system-ui, sans-serif; color: #1a202c; background: #fff; max-width: 76rem; margin: 2rem auto; padding: 0 1rem }
    table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
    th, td { text-align: left; vertical-align: top; padding: .6rem .8rem; border-top: 1px solid #cbd2da }
    tbody th { font-weight: normal; width: 38% }
    small, .not-reached { color: #5a6470 }
    .holds { color: #22703f; font-weight: bold }
    .fails { color: #c01525; font-weight: bold }
    .scroll { overflow-x: auto }
    </style>
    </head>
    <body>
    <h1>«TITLE»</h1>
    <p>«METHOD»</p>
    <p class="«IF proof.holds()»holds«ELSE»fails«ENDIF»">«escape(proof.conclusion())»</p>
    <div class="scroll"><table>
    <thead><tr><th>Statement</th><th>Computed</th><th>The paper</th><th>Verdict</th></tr></thead>
    <tbody>
    «FOR Lemma lemma : proof.lemmas()»
      <tr id="«lemma.id()»">
      <th scope="row"><b>«number(proof, lemma)». «escape(lemma.title())»</b> <small>«lemma.source()»</small><br>«escape(lemma.statement())»</th>
      <td>«lines(lemma.computed())»«IF !lemma.failure().empty»<p class="fails">«escape(lemma.failure())»</p>«ENDIF»</td>
      <td>«lines(lemma.paper())»</td>
      <td class="«lemma.verdict().toString().replace(' ', '-')»">«lemma.verdict()»</td>
      </tr>
    «ENDFOR»
    </tbody>
    </table></div>
    «IF !proof.roles().empty»
      <h2>Roles</h2>
      <table id="roles">
      <thead><tr><th>Role</th><th>Filled by</th></tr></thead>
      <tbody>
      «FOR String role : proof.roles().keySet()»
        <tr><th scope="row">«escape(role)»</th><td>«escape(proof.roles().get(role))»</td></tr>
      «ENDFOR»
      </tbody>
      </table>
    «ENDIF»
    </body>
    </html>
  '''

  def static CharSequence tex(Proof proof) '''
    \documentclass{article}
    \begin{document}
    \raggedright
    \section*{«TITLE»}
    «METHOD»

    \medskip\textbf{«math(proof.conclusion())»}
    \begin{enumerate}
    «FOR Lemma lemma : proof.lemmas()»
      \item \textbf{«math(lemma.title())»} («lemma.source()»): \textbf{«lemma.verdict()»}.
        «math(lemma.statement())»
        \begin{description}\setlength{\itemsep}{0pt}
        «IF !lemma.computed().empty»
          \item[Computed:] «math(String.join('; ', lemma.computed()))»
        «ENDIF»
        \item[The paper:] «math(String.join('; ', lemma.paper()))»
        «IF !lemma.failure().empty»
          \item[Fails:] «math(lemma.failure())»
        «ENDIF»
        \end{description}
    «ENDFOR»
    \end{enumerate}
    «IF !proof.roles().empty»
      \subsection*{Roles}
      \begin{description}\setlength{\itemsep}{0pt}
      «FOR String role : proof.roles().keySet()»
        \item[«Tex.escape(role)»] «Tex.escape(proof.roles().get(role))»
      «ENDFOR»
      \end{description}
    «ENDIF»
    \end{document}
  '''

  def private static int number(Proof proof, Lemma lemma) {
    proof.lemmas().indexOf(lemma) + 1
  }

  def private static String lines(List<String> texts) {
    texts.map[String text | escape(text)].join('<br>')
  }

  def private static String escape(String text) {
    HtmlEscapers.htmlEscaper().escape(text)
  }

  /** Escapes a text, and lowers the digit after a Greek letter. */
  def private static String math(String text) {
    Tex.escape(text).replaceAll('(\\\\delta|\\\\varepsilon)\\$(\\d)', '$1_$2\\$')
  }
}
