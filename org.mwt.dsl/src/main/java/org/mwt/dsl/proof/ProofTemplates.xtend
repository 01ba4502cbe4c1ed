package org.mwt.dsl.proof

import org.mwt.engine.io.file.Tex
import org.mwt.engine.proof.Lemma
import org.mwt.engine.proof.Proof

/** A proof as text and TeX. */
package class ProofTemplates {
  package static val TITLE = 'Minimum-weight triangulation is NP-hard'
  package static val METHOD = 'The proof of Mulzer and Rote, replayed in exact arithmetic. Costs are relative reduced costs, ' +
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

  /** Escapes a text, and lowers the digit after a Greek letter. */
  def private static String math(String text) {
    Tex.escape(text).replaceAll('(\\\\delta|\\\\varepsilon)\\$(\\d)', '$1_$2\\$')
  }
}
