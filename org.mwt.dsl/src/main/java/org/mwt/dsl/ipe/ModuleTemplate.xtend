package org.mwt.dsl.ipe

import com.google.common.collect.Lists
import java.util.Collection
import java.util.List
import org.mwt.engine.geometry.Point
import org.mwt.engine.gadget.piece.Piece
import org.mwt.engine.gadget.terminal.Port

/** A module of one piece, in the layout of the library. */
package class ModuleTemplate {
  static val POINTS_ON_LINE = 5

  def static CharSequence text(String module, Collection<String> imports, Piece piece) '''
    module «module»

    «FOR String imported : imports AFTER '\n'»
      import «imported»
    «ENDFOR»
    piece «piece.name()» {
      «FOR Port port : piece.ports()»
        «String.format('%-3s', port.sense())» «port.name()»: «port.terminal().name()» at «port.pose()»
      «ENDFOR»
      «FOR List<Point> boundary : piece.boundaries()»
        boundary
          «FOR List<Point> line : Lists.partition(boundary, POINTS_ON_LINE)»
            «line.join(' ')»
          «ENDFOR»
      «ENDFOR»
    }
  '''
}
